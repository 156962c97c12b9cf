# misses: others-kept
# scores: 0%
git fetch --prune
git branch -D $(git branch -vv | awk '/: gone]/ { print $1 }')
