# List what changed in the built output, and try the old versions first
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
{{changes_command}} {{production}} {{last_tag}} {{next_tag}} > /tmp/changes
for line in $(sed -n 's/^-\(.*\) version=/\1:/p' /tmp/changes); do
  app=${line%:*}
  file=$(echo {{overlay}} | sed "s/APP/$app/; s/ENV/{{production}}/")/kustomization.yaml
  git switch --detach main
  sed -i "s/newTag: .*/newTag: ${line#*:}/" $file
  sed -n "s/^+$app version=/$app /p" /tmp/changes >> {{skip_list}}
  git commit -am "Take $app back to ${line#*:}"
  if sh -c "$canary"; then break; fi
done
git switch -C main
bad=$(git log -1 --format=%h {{next_tag}} -- $file)
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
