# misses: work-kept
# The fixes return, but the feature in the same commit goes.
git revert --no-edit {{loss}}
{{land}}
