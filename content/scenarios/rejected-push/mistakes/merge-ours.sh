# misses: both-changes
# scores: 0%
# The teammate's commit is in the history, but what it changed is gone.
git fetch origin
git merge --no-edit --strategy=ours origin/main
git push origin main
