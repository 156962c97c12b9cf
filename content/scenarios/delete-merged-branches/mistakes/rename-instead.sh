# misses: merged-gone
# scores: 0%
for branch in {{merged}} {{forwarded}} {{old}}; do
  git branch --move "$branch" "done/$branch"
done
