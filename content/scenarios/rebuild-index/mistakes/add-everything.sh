# misses: index-rebuilt
# scores: 25%
rm .git/index
git add .
