# misses: folder-gone
# scores: 67%
git add sensors/{{draft}}
git clean -f
