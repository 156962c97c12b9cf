# misses: small-change-back
# scores: 80%
git cherry-pick {{bug_commits}} {{other_commits}}
{{land}}
