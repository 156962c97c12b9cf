# misses: remembered
# scores: 0%
git config rerere.enabled true
