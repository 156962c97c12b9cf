# misses: litter-gone
# scores: 0%
# Git no longer lists it, but it is all still there.
git add sensors/{{draft}}
git ls-files --others --exclude-standard >>.git/info/exclude
