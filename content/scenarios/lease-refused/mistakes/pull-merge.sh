# misses: straight-line
# scores: 33%
git pull --no-rebase --no-edit
git push
