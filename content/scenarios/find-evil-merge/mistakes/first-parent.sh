# misses: culprit-tagged
# scores: 0%
# This merge only carried the loss into main.
git tag culprit "$(git log -1 --first-parent --format=%H -S'{{rule}}')"
