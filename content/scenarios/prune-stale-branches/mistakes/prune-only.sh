# misses: finished-deleted
# scores: 33%
git fetch --prune
