# misses: main-unmoved
# scores: 0%
git switch main
git merge --squash {{branch}}
git commit -m 'Scale recipes to a number of servings'
git branch --force {{branch}} main
