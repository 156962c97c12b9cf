# misses: stashes-kept
# scores: 0%
commit=$(git log --all --format=%H --diff-filter=A -- {{export}})
git for-each-ref --contains "$commit" --format='delete %(refname)' | git update-ref --stdin
git reflog expire --expire=now --all
git gc --prune=now
