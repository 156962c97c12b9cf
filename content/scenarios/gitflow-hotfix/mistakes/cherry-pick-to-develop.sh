# misses: merged-back
# scores: 71%
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git cherry-pick -X ours main
git push origin main develop v{{version}}
