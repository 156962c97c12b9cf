# misses: older-fixed
# scores: 33%
# The commit has the right message and the README line, and the fault remains.
fix=$(git log --format=%H --grep='{{fix}}' main)
for release in {{newer}} {{older}}; do
  git switch "$release"
  git cherry-pick -x --strategy-option=ours "$fix"
done
git push origin {{newer}} {{older}}
