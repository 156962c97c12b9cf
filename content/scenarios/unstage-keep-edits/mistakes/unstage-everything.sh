# misses: staging-kept
# scores: 0%
git reset
