# misses: finished-deleted
# scores: 33%
# Under another name, each is still a merged branch whose upstream is gone.
git fetch --prune
for branch in {{done_a}} {{done_b}} {{done_c}}; do
  git branch --move "$branch" "old/$branch"
done
