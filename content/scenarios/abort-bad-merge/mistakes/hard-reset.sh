# misses: edit-kept
# scores: 0%
git reset --hard
git merge --no-edit {{right}}
