# misses: nothing-moved
# scores: 0%
# No branch has moved, but the job would test files that nobody pushed.
git remote set-branches --add origin {{base}}
git fetch --unshallow
git merge --no-commit origin/{{base}}
