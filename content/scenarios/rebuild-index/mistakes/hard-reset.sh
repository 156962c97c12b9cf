# misses: disk-untouched
# scores: 0%
rm .git/index
git reset --hard
