# misses: same-branch
# scores: 50%
# The right commit, but no branch.
tail -n 1 .git/logs/HEAD | cut -d ' ' -f 2 >.git/HEAD
