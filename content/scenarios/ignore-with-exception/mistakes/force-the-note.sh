# misses: note-spared
# scores: 60%
# The exception has no effect, and --force hides that.
printf '%s\n' '/{{dir}}/' '!/{{dir}}/{{keep}}' >>.gitignore
git add --force .gitignore {{dir}}/{{keep}}
git commit -m 'Ignore detector data'
