# misses: main-unmoved
# scores: 0%
git rebase {{top}}
git push --force-with-lease
