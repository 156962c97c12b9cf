# misses: nothing-moved
# scores: 0%
git remote set-branches --add origin {{base}}
git fetch --unshallow
git merge --no-edit origin/{{base}}
