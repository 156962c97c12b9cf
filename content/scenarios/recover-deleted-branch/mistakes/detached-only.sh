# misses: branch-back
# scores: 0%
# The files are back, but no branch names the commit.
git checkout "$(git log --walk-reflogs --grep='{{subject}}' --max-count=1 --format=%h)"
