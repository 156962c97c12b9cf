# misses: small-change-back
git cherry-pick {{bug_commits}} {{other_commits}}
{{land}}
