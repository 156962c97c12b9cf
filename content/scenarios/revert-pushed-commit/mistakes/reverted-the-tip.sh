# misses: change-undone
# scores: 0%
git revert --no-edit HEAD
git push
