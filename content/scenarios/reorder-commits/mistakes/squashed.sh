# misses: same-commits
# scores: 0%
git reset --soft main
git commit -m 'Update the safety pages'
