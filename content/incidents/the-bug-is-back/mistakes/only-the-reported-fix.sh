# misses: other-fix-back
# scores: 30%
git cherry-pick {{bug_commits}}
{{land}}
