# misses: behaviour-right
# scores: 33%
git revert --no-edit {{first_bad}}
git tag {{cause_tag}} {{first_bad}}
{{land}}
git push origin {{cause_tag}}
