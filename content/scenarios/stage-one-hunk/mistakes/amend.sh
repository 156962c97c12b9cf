# misses: history-kept
# scores: 0%
# Folds the fix into a colleague's commit, which replaces that commit.
printf '%s\n' y n | git add --patch {{file}}
git commit --amend --no-edit
