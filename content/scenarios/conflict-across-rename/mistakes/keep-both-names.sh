# misses: one-helper
# scores: 20%
git merge {{branch}} || true
git restore --ours nightly.sh
git add --all
git commit --no-edit
