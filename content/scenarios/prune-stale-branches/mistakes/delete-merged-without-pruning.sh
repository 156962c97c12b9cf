# misses: pruned
# scores: 0%
git pull --ff-only
git branch -d $(git branch --merged | awk '!/main/')
