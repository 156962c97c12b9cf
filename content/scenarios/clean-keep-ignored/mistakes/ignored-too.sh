# misses: ignored-kept
# scores: 0%
git add sensors/{{draft}}
git clean -fdx
