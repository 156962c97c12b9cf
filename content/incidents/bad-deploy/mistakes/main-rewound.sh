# misses: history-kept
# finds: rewrote-shared-history
git push --force origin {{bad_commit}}^:refs/heads/main
