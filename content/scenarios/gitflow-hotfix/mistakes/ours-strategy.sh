# misses: develop-fixed
# scores: 71%
# Keeps the version of develop by discarding the whole hotfix.
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit -s ours main
git push origin main develop v{{version}}
