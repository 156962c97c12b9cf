# misses: culprit-tagged
# scores: 0%
# That merge was edited by hand, but only to resolve a conflict.
git tag culprit "$(git log -1 --merges --format=%H -- access.rules)"
