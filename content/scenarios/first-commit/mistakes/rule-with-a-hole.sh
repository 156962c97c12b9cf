# misses: output-ignored
# scores: 60%
# One name is taken back, so not everything that lands there is ignored.
git init
printf '%s\n' '/{{out}}/*' '!robots.txt' >.gitignore
git add .
git commit -m 'Publish the tide tables'
