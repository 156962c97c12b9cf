# misses: culprit-tagged
# scores: 0%
# Blames the last commit to touch the fare rules.
git tag culprit "$(git log -1 --format=%H -- lib/fares.awk)"
