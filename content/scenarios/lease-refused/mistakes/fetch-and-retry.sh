# misses: all-the-work
# scores: 0%
git fetch
git push --force-with-lease
