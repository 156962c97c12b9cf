# misses: main-back
# scores: 0%
git revert --no-commit HEAD~{{count}}..HEAD
