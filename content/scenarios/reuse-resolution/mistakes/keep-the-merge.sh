# misses: branches-unmoved
# scores: 0%
git config rerere.enabled true
git merge {{branch}} || true
git checkout {{trial}} -- {{file}}
git commit --no-edit
