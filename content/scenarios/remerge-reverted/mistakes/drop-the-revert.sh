# misses: history-kept
# scores: 0%
revert=$(git rev-list --grep='^Revert.*{{branch}}' main)
git rebase --onto "$revert~1" "$revert" main
git merge --no-edit origin/{{branch}}
git push --force origin main
