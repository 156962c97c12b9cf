# misses: records-kept
git -C ~/builders/{{wrong}} fetch --force --prune --prune-tags origin
