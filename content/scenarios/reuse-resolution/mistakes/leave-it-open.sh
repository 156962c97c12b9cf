# misses: nothing-in-progress
# scores: 75%
git config rerere.enabled true
git merge {{branch}} || true
git restore --source={{trial}} {{file}}
git rerere
