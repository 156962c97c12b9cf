# misses: branch-back
# scores: 33%
# The same changes and messages, in new commits.
tip=$(git log --walk-reflogs --grep='{{subject}}' --max-count=1 --format=%h)
git switch --create {{branch}}
git cherry-pick "main..$tip"
