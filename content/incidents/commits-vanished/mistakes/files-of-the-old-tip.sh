# misses: work-kept
git fetch origin 'refs/pull/*/merge:refs/remotes/pull/*'
git restore --source={{old_tip}} --staged --worktree .
git commit -m 'Restore the lost files'
{{land}}
