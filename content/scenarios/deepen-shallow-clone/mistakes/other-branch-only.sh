# misses: branch-deepened
# scores: 25%
# The fork arrives, but the branch under test is still cut off from it.
git remote set-branches --add origin {{base}}
git fetch
