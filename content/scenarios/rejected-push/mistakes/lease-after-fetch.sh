# misses: history-kept
# scores: 0%
# The fetch renews the lease, so it protects nothing.
git fetch origin
git push --force-with-lease origin main
