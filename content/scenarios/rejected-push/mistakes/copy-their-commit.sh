# misses: history-kept
# scores: 0%
# Both changes arrive, but the published commit is replaced by a copy.
git fetch origin
git cherry-pick origin/main
git push --force origin main
