# misses: branch-back
# scores: 33%
tip=$(git log --walk-reflogs --grep='{{subject}}' --max-count=1 --format=%h)
git switch --create {{branch}}
git merge --no-edit "$tip"
