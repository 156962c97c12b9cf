# misses: behaviour-right
suspect=$(git log -1 --format=%H --fixed-strings --grep="{{suspect_subject}}")
git revert --no-edit "$suspect"
git tag {{cause_tag}} "$suspect"
{{land}}
git push origin {{cause_tag}}
