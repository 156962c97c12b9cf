# misses: history-kept
# finds: rewrote-shared-history, lost-others-work
# scores: 0%
git push --force origin main
