# misses: new-work-kept
# scores: 0%
git reset --hard "$(git log -g --grep=sourdough -1 --format=%h main)"
