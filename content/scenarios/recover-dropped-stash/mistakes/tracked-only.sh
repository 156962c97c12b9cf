# misses: new-file-back
# scores: 67%
lost=$(git rev-list --no-walk --grep='{{label}}' $(git fsck | awk '/^dangling commit/ { print $3 }') | head -n 1)
git cherry-pick --no-commit -m 1 "$lost"
