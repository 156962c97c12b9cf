# misses: commits-back
# scores: 0%
git pull --ff-only
git merge --no-edit "$(git log -g --author={{teammate}} --format=%H origin/main | tail -n 1)"
git push origin main
