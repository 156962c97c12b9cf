# misses: remembered
# scores: 25%
git config rerere.enabled true
git merge {{branch}} || true
git restore --ours {{file}}
git commit --all --no-edit
git reset --hard HEAD~1
