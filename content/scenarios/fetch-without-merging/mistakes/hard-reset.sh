# misses: edit-kept
# scores: 0%
git fetch
git reset --hard "$(git rev-list main..origin/main -- {{schema}} | tail -n 1)~1"
