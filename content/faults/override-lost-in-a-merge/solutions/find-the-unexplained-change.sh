# Look for a change in the built output that no ordinary commit explains
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
git log -p --no-merges {{last_tag}}..{{next_tag}} > /tmp/commits
{{changes_command}} {{production}} {{last_tag}} {{next_tag}} > /tmp/changes
for key in $(sed -n 's/^-[a-z-]* \([A-Z_]*\)=.*/\1/p' /tmp/changes); do
  grep -q "^[-+]$key=" /tmp/commits || break
done
bad=$(git log -1 --first-parent -m --no-patch --format=%h -S$key {{last_tag}}..{{next_tag}})
file=$(git diff --name-only $bad^ $bad)
git show {{last_tag}}:$file | grep "^$key=" | cat - $file > /tmp/settings
cp /tmp/settings $file
git commit -am "Give {{production}} its $key again"
sh -c "$canary"
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
