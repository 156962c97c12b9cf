# misses: work-staged
# scores: 50%
# Stages the fake sensor too.
git reset HEAD~{{count}}
git add --all
