# misses: history-readable
# scores: 0%
# The refs are up to date, so the fetch asks for nothing.
find .git/objects -type f -empty -delete
git fetch origin
