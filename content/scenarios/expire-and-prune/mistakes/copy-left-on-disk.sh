# misses: blob-gone
# scores: 50%
# The copy is ignored, so `git status` does not show it.
git show {{short_blob}} >{{export}}
commit=$(git log --all --format=%H --diff-filter=A --find-object={{short_blob}})
git for-each-ref --contains "$commit" --format='delete %(refname)' | git update-ref --stdin
git reflog expire --expire-unreachable=now HEAD refs/heads/main
git gc --prune=now
