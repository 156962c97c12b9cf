# misses: nothing-twice
# scores: 78%
git merge --no-edit {{old_tip}}
git revert --no-edit -m 1 {{unwanted_merge}}
{{land}}
