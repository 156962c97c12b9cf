# misses: tagged
# scores: 86%
git switch --create release "$(git rev-list --merges --grep='{{last}}' origin/develop)"
git cherry-pick origin/{{bugfix}}
sed -i 's/^version: .*/version: {{version}}/' app.yaml
git commit -am 'Set the version to {{version}}'
git tag -am 'Release {{version}}' v{{version}}
git switch main
git merge --no-ff --no-edit release
git switch develop
git merge --no-edit release
git push origin main develop v{{version}}
