# misses: other-fix-back
git cherry-pick {{bug_commits}}
{{land}}
