# misses: all-the-work
# finds: lost-others-work
# scores: 0%
git fetch
git push --force-with-lease
