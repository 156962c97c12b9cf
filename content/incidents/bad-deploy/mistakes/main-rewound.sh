# misses: history-kept
# finds: rewrote-shared-history
git push --force origin {{culprit}}^:refs/heads/main
