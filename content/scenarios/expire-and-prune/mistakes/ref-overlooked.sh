# misses: unreachable
# scores: 0%
git reflog expire --expire=now HEAD refs/heads/main
git gc --prune=now
