# misses: first-tagged
# scores: 0%
# Stops at the latest move.
git tag first-version "$(git log --format=%H -- {{file}} | tail -n 1)"
