# misses: edit-kept
# scores: 0%
git add --all
git merge --abort
git merge --no-edit {{right}}
