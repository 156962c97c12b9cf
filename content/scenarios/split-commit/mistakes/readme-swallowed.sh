# misses: three-commits
# scores: 0%
git reset main
printf '%s\n' y n | git add --patch {{file}}
git commit -m 'Round part of a half hour up'
git add --all
git commit -m 'Email a receipt after each ride'
