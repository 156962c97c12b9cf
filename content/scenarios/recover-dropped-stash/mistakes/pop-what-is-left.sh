# misses: other-stash-kept
# scores: 0%
git stash pop
