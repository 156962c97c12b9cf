# misses: as-before
# scores: 75%
rm .git/index
git reset
git add {{ready}}
git checkout --detach
