# misses: fares-restored
# scores: 0%
git revert --no-edit -m 1 "$(git rev-list --first-parent --merges --grep='{{branch}}' main)"
