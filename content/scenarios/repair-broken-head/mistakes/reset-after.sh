# misses: index-kept
# scores: 75%
# The files survive, but nothing is staged any more.
branch=$(awk '/checkout: moving from/ { last = $NF } END { print last }' .git/logs/HEAD)
echo "ref: refs/heads/$branch" >.git/HEAD
git reset
