# misses: change-undone
# scores: 0%
git revert --no-edit ':/{{subject}}'
