# misses: branch-clean
git switch {{work_branch}}
git revert --no-edit $(git rev-list --grep='Layout only' HEAD)
{{land}}
