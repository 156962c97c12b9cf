# misses: survives-a-pull
# scores: 50%
# It looks right today, but Git has no selection to apply to new files.
rm -r docs services libs
git restore services/{{service}} libs/{{library}}
git ls-files --deleted | git update-index --skip-worktree --stdin
