# misses: on-new-branch
# scores: 0%
git switch --create {{branch}}
