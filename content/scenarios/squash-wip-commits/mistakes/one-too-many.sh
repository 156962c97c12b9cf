# misses: one-commit
# scores: 25%
# Amending after the reset swallows the last commit of main.
git reset --soft main
git commit --amend -m 'Scale recipes to a number of servings'
