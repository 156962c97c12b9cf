# misses: index-rebuilt
# scores: 25%
# The next commit would delete every other file.
rm .git/index
git add {{ready}}
