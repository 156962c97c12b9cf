# misses: unwanted-stays-out
git merge --no-edit {{old_tip}}
git merge --no-edit {{unwanted_tip}}
{{land}}
