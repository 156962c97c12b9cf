# misses: other-work-kept
git revert --no-edit {{culprit}}
git tag {{cause_tag}} {{culprit}}
{{land}}
git push origin {{cause_tag}}
