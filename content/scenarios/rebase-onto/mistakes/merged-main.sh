# misses: only-your-commits
# scores: 25%
git merge --no-edit --strategy-option=theirs origin/main
git push origin {{branch}}
