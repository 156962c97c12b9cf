# misses: tests-back
git cherry-pick --no-commit {{bug_commits}} {{other_commits}}
git restore --staged --worktree --source=HEAD '*{{tests}}/*'
git commit -m 'Fix two bugs again'
git cherry-pick {{small_commit}}
{{land}}
