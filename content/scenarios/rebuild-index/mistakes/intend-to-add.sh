# misses: as-before
# scores: 75%
# No content is staged for the new file, but the index now lists it.
rm .git/index
git reset
git add {{ready}}
git add --intent-to-add ideas.txt
