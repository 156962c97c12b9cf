# misses: both-hosts
# scores: 0%
git merge --no-edit -X theirs {{branch}}
