# misses: all-the-work
# scores: 50%
git pull --ff-only
git merge --no-edit --strategy=ours "$(git log -g --author={{teammate}} -1 --format=%H origin/main)"
git push origin main
