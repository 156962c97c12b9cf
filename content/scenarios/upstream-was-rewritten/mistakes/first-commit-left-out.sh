# misses: work-carried
# scores: 33%
# The commit that is named as the old base is not replayed.
first=$(git rev-list origin/main..main | tail -n 1)
git fetch
git rebase --onto origin/main "$first"
git push
