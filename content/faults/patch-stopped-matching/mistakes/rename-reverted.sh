# misses: rest-unchanged
git revert --no-edit {{relabel}}
{{land}}
