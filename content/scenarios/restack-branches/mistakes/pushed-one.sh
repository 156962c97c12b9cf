# misses: middle-stacked
# scores: 0%
git rebase --update-refs main {{top}}
git push --force-with-lease
