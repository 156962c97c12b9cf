# misses: without-the-bug
# scores: 73%
git revert --no-edit {{backed_out}}
{{land}}
