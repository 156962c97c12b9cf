# misses: branch-back
# scores: 0%
# Undoes only the last change of message.
git reset --hard '{{branch}}@{1}'
