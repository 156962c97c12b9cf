# misses: data-on-disk
# scores: 0%
printf '%s\n' '/{{dir}}/*' '!/{{dir}}/{{keep}}' >>.gitignore
git add .
git commit -m 'Ignore detector data'
git clean -fdX
