# misses: no-merge
# scores: 0%
# The last step is a fast-forward, but to a merge commit.
git switch {{branch}}
git merge --no-edit main
git switch main
git merge --ff-only {{branch}}
