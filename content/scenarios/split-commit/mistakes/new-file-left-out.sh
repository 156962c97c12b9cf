# misses: same-tip
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i '1s/^pick/edit/'" git rebase --interactive main
git reset HEAD~1
printf '%s\n' y n | git add --patch {{file}}
git commit -m 'Round part of a half hour up'
git commit --all -m 'Email a receipt after each ride'
git rebase --continue
