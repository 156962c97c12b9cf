# misses: litter-gone
git ls-files -z --others --exclude-standard --exclude=/sensors/{{draft}} | xargs -0 rm
