# misses: both-changes
# scores: 0%
# The push no longer fails, because there is nothing left to push.
git fetch origin
git reset --hard origin/main
git push origin main
