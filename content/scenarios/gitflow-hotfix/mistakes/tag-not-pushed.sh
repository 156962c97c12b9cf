# misses: tagged
# scores: 86%
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit -X ours main
git push --all origin
