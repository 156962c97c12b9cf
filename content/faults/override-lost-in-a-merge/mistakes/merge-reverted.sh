# misses: only-that-line
# scores: 50%
git revert --no-edit -m 1 {{bad_commit}}
{{land}}
