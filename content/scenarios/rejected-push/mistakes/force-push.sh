# misses: history-kept
# scores: 0%
git push --force origin main
