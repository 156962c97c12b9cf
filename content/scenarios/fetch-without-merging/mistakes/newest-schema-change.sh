# misses: part-taken
# scores: 17%
# The log lists the newest commit first.
git fetch
git merge --ff-only "$(git rev-list -1 origin/main -- {{schema}})~1"
