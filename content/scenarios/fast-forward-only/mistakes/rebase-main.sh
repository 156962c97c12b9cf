# misses: main-stands
# scores: 0%
git rebase {{branch}}
