# misses: one-commit
# scores: 60%
git merge -m '{{subject}}' {{branch}}
