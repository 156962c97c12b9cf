# misses: ready-on-disk
# scores: 67%
# The branch goes back, but the pulled files stay on disk.
before=$(git rev-parse main)
git pull --ff-only
git reset "$(git rev-list "$before..main" -- {{schema}} | tail -n 1)~1"
