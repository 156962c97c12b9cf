# misses: work-on-branch
# scores: 0%
# Resets before naming the work, so the new branch is empty.
git reset --hard origin/main
git branch {{branch}}
