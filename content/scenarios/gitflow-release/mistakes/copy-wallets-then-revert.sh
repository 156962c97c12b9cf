# misses: wallets-out
# scores: 0%
# The files end up right, but a copy of the wallet commit stays in the history.
git switch --create release "$(git rev-list --merges --grep='{{last}}' origin/develop)"
git cherry-pick origin/{{bugfix}}~1^2 origin/{{bugfix}}
git revert --no-edit HEAD~1
sed -i 's/^version: .*/version: {{version}}/' app.yaml
git commit -am 'Set the version to {{version}}'
git switch main
git merge --no-ff --no-edit release
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit release
git push origin main develop v{{version}}
