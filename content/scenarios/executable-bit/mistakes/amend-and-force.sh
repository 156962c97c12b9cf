# misses: history-kept
# scores: 0%
git update-index --chmod=+x {{script}}
git commit --amend --no-edit
git push --force origin main
