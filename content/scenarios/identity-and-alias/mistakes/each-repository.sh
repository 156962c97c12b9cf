# misses: future-address
# scores: 60%
# Does nothing for the next clone.
for repository in ~/work/billing ~/work/clients/portal ~/work/tools/deploy; do
  git -C "$repository" config user.email {{email}}
done
git config --global alias.{{alias}} 'log --oneline -{{count}}'
