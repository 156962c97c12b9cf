# misses: unreleased-kept-out
# scores: 0%
# The files end up right, but a copy of the unreleased feature stays in the history.
git cherry-pick origin/develop
git revert --no-edit HEAD
sed -i 's/timeoutSeconds: .*/timeoutSeconds: {{timeout}}/; s/^version: .*/version: {{version}}/' settings.yaml app.yaml
git commit -am 'Wait longer for the pharmacy'
git tag -am 'Release {{version}}' v{{version}}
git switch develop
git merge --no-edit -X ours main
git push origin main develop v{{version}}
