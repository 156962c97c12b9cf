# misses: main-unmoved
# scores: 0%
git switch main
git rebase --strategy-option=theirs {{branch}}
