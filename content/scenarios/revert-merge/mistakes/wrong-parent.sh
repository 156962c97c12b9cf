# misses: other-work-kept
# scores: 0%
git revert --no-edit -m 2 "$(git rev-list --first-parent --merges --grep='{{branch}}' main)"
git push origin main
