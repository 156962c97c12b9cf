# misses: other-work-kept
git revert --no-edit -m 1 {{first_bad}}
git tag {{cause_tag}} {{first_bad}}
{{land}}
git push origin {{cause_tag}}
