# misses: commits-back
# scores: 50%
git pull --ff-only
git cherry-pick "main..$(git log -g --author={{teammate}} -1 --format=%H origin/main)"
git push origin main
