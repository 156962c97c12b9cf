# misses: edit-staged
# scores: 50%
rm .git/index
git reset
