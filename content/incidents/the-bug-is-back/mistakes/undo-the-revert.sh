# misses: withdrawn-stays-out
git revert --no-edit {{withdrawal}}
{{land}}
