# misses: bottom-moved
# scores: 0%
git rebase main {{top}}
git push --force-with-lease origin {{bottom}} {{middle}} {{top}}
