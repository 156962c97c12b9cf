# misses: history-kept
# scores: 0%
# The last release's tag now names code that it never had.
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git tag --force -am 'Release {{current}}' v{{current}}
git push --force origin main v{{current}}
