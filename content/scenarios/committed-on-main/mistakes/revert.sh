# misses: main-back
# scores: 50%
# The files of main are as they were, but it is four commits ahead.
git branch {{branch}}
git revert --no-edit HEAD HEAD~1
