# misses: blob-gone
# scores: 50%
# Pruning removes only loose objects, and this one is in a pack.
commit=$(git log --all --format=%H --diff-filter=A -- {{export}})
git for-each-ref --contains "$commit" --format='delete %(refname)' | git update-ref --stdin
git reflog expire --expire=now HEAD refs/heads/main
git prune --expire=now
