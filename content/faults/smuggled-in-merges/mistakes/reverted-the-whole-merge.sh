# misses: real-work-kept
git revert --no-edit -X theirs -m 1 {{source}}
{{land}}
