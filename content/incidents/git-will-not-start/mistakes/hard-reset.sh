# misses: edits-kept
{{repair}}
git reset --hard
git clean -fd
