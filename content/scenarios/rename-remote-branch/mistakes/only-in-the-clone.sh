# misses: new-on-origin
# scores: 0%
git pull --ff-only
git branch --move {{new}}
