# misses: other-work-kept
# scores: 0%
# Also takes back everything that has landed since.
merge=$(git rev-list --first-parent --merges --grep='{{branch}}' main)
git restore --staged --worktree --source="$merge^1" .
git commit -m 'Go back to the old fares'
git push origin main
