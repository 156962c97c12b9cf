# misses: main-kept
# scores: 0%
# The branch is back, and now the later work on `main` is lost.
git reset --hard "$(git log --walk-reflogs --format=%H --grep='{{subject}}' -1)"
git branch {{branch}}
