# misses: edits-back
# scores: 0%
git stash apply "$(git rev-list --no-walk --grep='{{label}}' $(git fsck | awk '/^dangling commit/ { print $3 }') | tail -n 1)"
