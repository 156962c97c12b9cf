# misses: merged-back
# scores: 71%
git switch --create release "$(git rev-list --merges --grep='{{last}}' origin/develop)"
git cherry-pick origin/{{bugfix}}
sed -i 's/^version: .*/version: {{version}}/' app.yaml
git commit -am 'Set the version to {{version}}'
git switch main
git merge --no-ff --no-edit release
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --squash release
git commit -m 'Take the changes from {{version}}'
git push origin main develop v{{version}}
