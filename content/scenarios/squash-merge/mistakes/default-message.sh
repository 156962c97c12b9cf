# misses: subject
# scores: 80%
git merge --squash {{branch}}
git commit --no-edit
