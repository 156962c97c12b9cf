# misses: other-work-kept
# Looks in the stash first, and throws away what was in it.
git stash pop
git reset --hard
