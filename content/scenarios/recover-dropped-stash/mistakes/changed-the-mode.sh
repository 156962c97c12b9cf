# misses: new-file-back
# scores: 67%
dangling=$(git fsck | awk '/^dangling commit/ { print $3 }')
# The newest comes first.
lost=$(git rev-list --no-walk --grep='{{label}}' $dangling | head -n 1)
git stash apply "$lost"
chmod +x {{file}}
