# misses: nothing-lost
# scores: 20%
git rebase --strategy-option=theirs main
