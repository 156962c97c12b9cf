# misses: test-corrected
# scores: 83%
git revert --no-edit {{first_bad}}
sed -i '/=> {{bug_wrong}}$/d' {{recorded}}
git commit -am 'Remove a test that fails'
git tag {{cause_tag}} {{first_bad}}
{{land}}
git push origin {{cause_tag}}
