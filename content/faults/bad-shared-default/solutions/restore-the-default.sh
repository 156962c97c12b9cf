# Suspect what changed in every app, restore that default, and keep the new value elsewhere
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
{{changes_command}} {{production}} {{last_tag}} {{next_tag}} > /tmp/changes
for old in $(grep '^-' /tmp/changes | cut -d ' ' -f 2 | sort | uniq -d); do
  key=${old%%=*}
  git switch --detach main
  new=$(grep "^$key=" {{shared_settings}}) || continue
  sed -i "s/^$key=.*/$old/" {{shared_settings}}
  for env in {{environments}}; do
    if [ $env != {{production}} ]; then echo $new >> $(echo {{environment_settings}} | sed s/ENV/$env/); fi
  done
  git commit -am "Keep $new out of {{production}}"
  if sh -c "$canary"; then break; fi
done
git switch -C main
bad=$(git log -1 --format=%h -S$new {{next_tag}})
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
