# misses: original-commits
# scores: 70%
{{repair}}
git push || { git pull --rebase && git push; }
