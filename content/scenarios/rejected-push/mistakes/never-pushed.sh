# misses: both-changes
# scores: 0%
git pull --rebase
