# misses: part-taken
# scores: 17%
git pull --ff-only
