# misses: branch-undone
# scores: 50%
git revert --no-edit origin/{{branch}}
git push origin main
