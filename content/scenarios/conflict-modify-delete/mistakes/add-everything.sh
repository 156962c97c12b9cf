# misses: stays-deleted
# scores: 25%
git merge {{branch}} || true
git add --all
git commit --no-edit
