# misses: edits-back
# scores: 33%
# Overwrites the change that was committed after the stash was made.
lost=$(git rev-list --no-walk --grep='{{label}}' $(git fsck | awk '/^dangling commit/ { print $3 }') | head -n 1)
git checkout "$lost" -- .
git checkout "$lost^3" -- .
