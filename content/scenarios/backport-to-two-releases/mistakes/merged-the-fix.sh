# misses: histories-clean
# scores: 0%
fix=$(git log --format=%H --grep='{{fix}}' main)
for release in {{newer}} {{older}}; do
  git switch "$release"
  git merge --no-edit "$fix"
done
git push origin {{newer}} {{older}}
