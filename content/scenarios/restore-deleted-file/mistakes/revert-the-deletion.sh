# misses: nothing-else
# scores: 0%
git revert --no-edit "$(git rev-list -1 main -- {{file}})"
