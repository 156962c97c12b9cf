# misses: origin-untouched
# scores: 0%
# Makes the two sides agree in the wrong direction.
git pull --ff-only --prune
git push --all origin
