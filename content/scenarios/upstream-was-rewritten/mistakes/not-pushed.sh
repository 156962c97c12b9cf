# misses: work-published
# scores: 0%
git pull --rebase
