# misses: same-branch
# scores: 50%
echo 'ref: refs/heads/main' >.git/HEAD
