# Undo each commit of the broken stretch on today's main, which does start
broken=$(git rev-list {{first_tag}}..main -- {{core}} | tail -n 1)
working=$(git rev-list -1 main -- {{core}})
for first_bad in $(git rev-list --first-parent --no-merges "$broken..$working^"); do
  if git revert --no-commit "$first_bad" && [ "$({{bug_repro}})" = "{{bug_right}}" ]; then break; fi
  git reset --quiet --hard
done
recorded=$(git grep -l -e '=> {{bug_wrong}}$' -- {{tests}})
sed -i 's/=> {{bug_wrong}}$/=> {{bug_right}}/' "$recorded"
git commit -am 'Undo the edit that gave wrong answers, and correct its test'
git tag -a -m 'The first commit with the wrong answer' {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
