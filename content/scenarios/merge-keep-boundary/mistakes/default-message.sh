# misses: ticket
# scores: 80%
git merge --no-ff --no-edit {{branch}}
