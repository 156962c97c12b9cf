# misses: ready-on-disk
# scores: 67%
# The schema changes are cleared away by hand, but the code that needs them stays on disk.
before=$(git rev-parse main)
git pull --ff-only
git reset "$(git rev-list "$before..main" -- {{schema}} | tail -n 1)~1"
git restore -- . ':!settings.ini'
git clean --force -- {{schema}}
