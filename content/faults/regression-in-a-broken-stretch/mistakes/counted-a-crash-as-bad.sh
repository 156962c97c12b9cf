# misses: cause-tagged
git bisect start main {{first_tag}}
git bisect run sh -c '[ "$({{bug_repro}})" = "{{bug_right}}" ]'
git tag {{cause_tag}} refs/bisect/bad
git bisect reset
git push origin {{cause_tag}}
