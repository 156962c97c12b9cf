# misses: work-kept
# scores: 0%
git clean -fd
