# misses: work-kept
# A later change looked guilty, so it is reverted as well.
git revert --no-edit {{later_commit}}
git cherry-pick {{bug_commits}}
{{land}}
