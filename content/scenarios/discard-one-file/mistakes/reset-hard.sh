# misses: work-kept
# scores: 0%
git reset --hard
