# misses: culprit-tagged
# scores: 0%
# The only result is the commit that added the line.
git tag culprit "$(git log -1 --format=%H -S'{{rule}}')"
