# misses: rest-unchanged
git restore --source={{last_tag}} --staged --worktree .
git commit -m 'Go back to {{last_tag}}'
{{land}}
