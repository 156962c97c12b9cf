# misses: straight-line
# scores: 33%
# Goes back to the old base, and copies the commits of main on top.
git pull --rebase
git push
