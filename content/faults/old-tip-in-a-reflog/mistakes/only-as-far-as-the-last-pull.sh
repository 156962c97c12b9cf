# misses: everything-back
# scores: 20%
git merge --no-edit {{pulled_tip}}
{{land}}
