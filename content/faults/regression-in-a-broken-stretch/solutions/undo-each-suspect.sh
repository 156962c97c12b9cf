# Undo each commit of the broken stretch on today's main, which does start
broken=$(git rev-list {{first_tag}}..main -- {{core}} | tail -n 1)
working=$(git rev-list -1 main -- {{core}})
for culprit in $(git rev-list --first-parent --no-merges "$broken..$working^"); do
  if git revert --no-commit "$culprit" && [ "$({{bug_repro}})" = "{{bug_right}}" ]; then break; fi
  git reset --quiet --hard
done
git commit -m 'Undo the edit that gave wrong answers'
git tag -a -m 'The first commit with the wrong answer' {{cause_tag}} "$culprit"
{{land}}
git push origin {{cause_tag}}
