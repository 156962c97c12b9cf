# misses: unwanted-stays-out
git merge --no-edit {{old_tip}}
{{land}}
