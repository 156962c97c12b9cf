# misses: history-kept
git push --force origin main~1:main
