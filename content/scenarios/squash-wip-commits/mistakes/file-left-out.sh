# misses: same-files
# scores: 0%
git reset main
git add '*.py'
git commit -m 'Scale recipes to a number of servings'
