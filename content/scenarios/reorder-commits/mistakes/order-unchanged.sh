# misses: one-cause-gone
# scores: 0%
# Replaying the commits leaves them in the same order.
git rebase --force-rebase main
