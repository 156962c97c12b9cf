# misses: split
# scores: 25%
GIT_SEQUENCE_EDITOR="sed -i '1s/^pick/edit/'" git rebase --interactive main
git reset HEAD~1
git commit -m 'Round part of a half hour up' {{file}}
git add --all
git commit -m 'Email a receipt after each ride'
git rebase --continue
