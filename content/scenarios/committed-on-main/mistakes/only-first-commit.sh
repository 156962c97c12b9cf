# misses: work-on-branch
# scores: 0%
git branch {{branch}} HEAD~1
git reset --hard origin/main
