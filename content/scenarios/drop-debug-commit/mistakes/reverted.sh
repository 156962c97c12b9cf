# misses: file-gone
# scores: 0%
git revert --no-edit "$(git log --format=%H --grep='{{debug}}')"
