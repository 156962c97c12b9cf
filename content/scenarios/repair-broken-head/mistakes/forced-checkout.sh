# misses: work-kept
# scores: 0%
branch=$(awk '/checkout: moving from/ { last = $NF } END { print last }' .git/logs/HEAD)
echo 'ref: refs/heads/main' >.git/HEAD
git checkout --force "$branch"
