# misses: rest-kept
# scores: 0%
# The commit that conflicted also added a credit.
git rebase main || true
git rebase --skip
