# misses: tidy
# scores: 50%
# The merge is forgotten, but its files and markers stay on disk.
git reset
git merge --no-edit {{right}}
