# Bisect with the canary, and see what the merge itself changed
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
git bisect start {{next_tag}} {{last_tag}}
git bisect run sh -c "$canary"
bad=$(git rev-parse refs/bisect/bad)
git bisect reset
git show --remerge-diff $bad
# A line went with the conflict markers. Put it back.
file=$(git diff --name-only $bad^ $bad)
git diff $bad^ $bad | sed -n 's/^-\([A-Z]\)/\1/p' >> $file
git commit -am 'Restore the setting that a merge dropped'
sh -c "$canary"
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
