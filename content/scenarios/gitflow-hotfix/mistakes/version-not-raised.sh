# misses: hotfix-released
# scores: 71%
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/' settings.yaml
git commit -am 'Wait longer for the pharmacy'
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit main
git push origin main develop v{{version}}
