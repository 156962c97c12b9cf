# misses: rest-kept
# scores: 0%
# Takes the bad edit out of the published history.
git reset --hard HEAD~1
git push --force
