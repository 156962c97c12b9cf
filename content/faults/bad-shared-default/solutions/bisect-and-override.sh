# Bisect with the canary, try each old value, and override the bad one in one environment
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
git bisect start {{next_tag}} {{last_tag}}
git bisect run sh -c "$canary"
bad=$(git rev-parse refs/bisect/bad)
git bisect reset
git show $bad
# It changes three defaults for every environment. Put back one at a time, for this environment alone.
settings=$(echo {{environment_settings}} | sed s/ENV/{{production}}/)
for line in $(git diff $bad^ $bad | sed -n 's/^-\([A-Z]\)/\1/p'); do
  git reset --hard {{next_tag}}
  echo $line >> $settings
  git commit -am "Go back to $line in {{production}}"
  if sh -c "$canary"; then break; fi
done
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
