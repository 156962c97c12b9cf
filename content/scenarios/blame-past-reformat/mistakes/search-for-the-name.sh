# misses: culprit-tagged
# scores: 0%
# This finds where the limit was introduced, at another amount.
git tag culprit "$(git log --format=%H -S{{key}} | tail -n 1)"
