# misses: both-kept
# scores: 0%
git merge --squash -m '{{subject}}' {{branch}}
