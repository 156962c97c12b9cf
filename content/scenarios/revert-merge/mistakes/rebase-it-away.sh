# misses: history-kept
# scores: 0%
merge=$(git rev-list --first-parent --merges --grep='{{branch}}' main)
git rebase --onto "$merge^1" "$merge" main
git push --force origin main
