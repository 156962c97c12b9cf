# misses: first-tagged
# scores: 0%
# Stops at the move that also changed most of the file.
git tag first-version "$(git log --follow --format=%H -- {{file}} | tail -n 1)"
