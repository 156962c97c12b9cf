# misses: three-commits
# scores: 33%
git merge --squash {{branch}}
git commit -m 'Add night buses'
