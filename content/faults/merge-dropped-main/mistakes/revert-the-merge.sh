# misses: work-kept
# The fixes return, but the feature that the merge brought goes.
git revert --no-edit -m 1 {{loss}}
{{land}}
