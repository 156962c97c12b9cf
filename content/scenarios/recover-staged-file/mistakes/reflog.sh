# misses: runbook-found
# scores: 0%
# The reflog records commits, and none of them had the file.
git reset --hard 'HEAD@{1}'
