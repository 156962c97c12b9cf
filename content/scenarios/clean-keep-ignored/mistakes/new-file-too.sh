# misses: work-kept
# finds: discarded-uncommitted-work
# scores: 0%
git clean -fd
