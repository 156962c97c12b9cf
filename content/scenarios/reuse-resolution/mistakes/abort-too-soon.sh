# misses: remembered
# scores: 0%
# Staging the file does not record the resolution.
git config rerere.enabled true
git merge {{branch}} || true
git checkout {{trial}} -- {{file}}
git merge --abort
