# misses: right-merged
# scores: 50%
git merge --abort
git commit --all -m 'Add two shifts'
git merge --no-edit {{right}}
