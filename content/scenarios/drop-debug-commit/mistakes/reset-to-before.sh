# misses: work-kept
# scores: 0%
git reset --hard "$(git log --format=%H --grep='{{debug}}')~1"
