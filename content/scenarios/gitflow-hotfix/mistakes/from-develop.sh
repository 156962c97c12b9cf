# misses: unreleased-kept-out
# scores: 0%
git switch --create hotfix origin/develop
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git switch main
git merge --no-ff --no-edit hotfix
git tag -am 'Release {{version}}' v{{version}}
git push origin main hotfix:develop v{{version}}
