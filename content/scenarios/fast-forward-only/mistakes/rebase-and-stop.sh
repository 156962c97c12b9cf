# misses: three-commits
# scores: 0%
git rebase main {{branch}}
