# misses: others-unmoved
# scores: 0%
git add --all
git commit -m 'Large print, unfinished'
git switch --create {{branch}} {{tag}}
git cherry-pick --no-commit main
