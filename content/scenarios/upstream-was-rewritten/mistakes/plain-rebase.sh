# misses: file-stays-out
# scores: 0%
# Replays the old commit that added the file, with no conflict.
git fetch
git rebase origin/main
git push
