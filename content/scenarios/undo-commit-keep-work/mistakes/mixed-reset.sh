# misses: work-staged
# scores: 50%
git reset HEAD~{{count}}
