# misses: branch-unmoved
# scores: 0%
git rebase main {{branch}}
git reset --soft main
git commit -m '{{subject}}'
git switch main
git merge --ff-only {{branch}}
