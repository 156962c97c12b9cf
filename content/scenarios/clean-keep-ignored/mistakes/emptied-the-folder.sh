# misses: folder-gone
# scores: 67%
git ls-files -z --others --exclude-standard --exclude=/sensors/{{draft}} | xargs -0 rm
