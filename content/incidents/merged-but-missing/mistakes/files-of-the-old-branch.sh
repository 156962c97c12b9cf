# misses: work-kept
git restore --source={{feature_tip}} --staged --worktree .
git commit -m 'Restore the files that had the feature'
{{land}}
