# misses: feature-whole
{{repair}}
git restore --source=origin/main --staged --worktree {{tests}}
git commit -m 'Leave the tests as they were'
{{land}}
