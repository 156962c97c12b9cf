# misses: files-unchanged
# scores: 0%
# The committed work can be fetched back, but the unstaged edit cannot.
git reset --hard HEAD~{{count}}
git restore --staged --worktree --source=ORIG_HEAD .
