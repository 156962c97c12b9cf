# misses: cause-tagged
# scores: 60%
git revert --no-edit {{original}}
git tag {{cause_tag}} {{original}}
{{land}}
git push origin {{cause_tag}}
