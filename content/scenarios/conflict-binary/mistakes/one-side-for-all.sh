# misses: right-pictures
# scores: 20%
git rebase -X theirs main
