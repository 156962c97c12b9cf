# misses: note-committed
# scores: 0%
git add .
printf '%s\n' '/{{dir}}/*' '!/{{dir}}/{{keep}}' >>.gitignore
git commit --all -m 'Ignore detector data'
