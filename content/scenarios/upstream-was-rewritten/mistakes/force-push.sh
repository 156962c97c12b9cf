# misses: rewrite-kept
# scores: 0%
git push --force
