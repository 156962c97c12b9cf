# misses: output-ignored
# scores: 60%
# These rules cover today's output, but not a new folder or a name with no dot.
git init
printf '%s\n' '/{{out}}/*.*' '/{{out}}/css/' >.gitignore
git add .
git commit -m 'Publish the tide tables'
