# misses: no-merge
# scores: 0%
git merge --no-edit {{branch}}
