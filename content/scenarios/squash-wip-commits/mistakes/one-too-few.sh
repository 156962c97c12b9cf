# misses: one-commit
# scores: 25%
git reset --soft HEAD~3
git commit -m 'Scale recipes to a number of servings'
