# misses: older-fixed
# scores: 33%
fix=$(git log --format=%H --grep='{{fix}}' main)
for release in {{newer}} {{older}}; do
  git switch "$release"
  git cherry-pick -x --strategy-option=theirs "$fix"
done
git push origin {{newer}} {{older}}
