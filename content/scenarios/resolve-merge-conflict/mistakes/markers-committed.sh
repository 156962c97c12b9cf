# misses: both-hosts
# scores: 33%
git merge {{branch}} || true
git add {{file}}
git commit --no-edit
