# misses: withdrawn-stays-out
git merge --no-edit origin/{{withdrawn_branch}}
{{land}}
