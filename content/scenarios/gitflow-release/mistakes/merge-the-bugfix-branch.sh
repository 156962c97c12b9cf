# misses: released
# scores: 0%
git switch --create release "$(git rev-list --merges --grep='{{last}}' origin/develop)"
git merge --no-edit origin/{{bugfix}}
sed -i 's/^version: .*/version: {{version}}/' app.yaml
git commit -am 'Set the version to {{version}}'
git switch main
git merge --no-ff --no-edit release
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit release
git push origin main develop v{{version}}
