# misses: old-gone
# scores: 67%
# Deletes the clone's record of the old branch, not the branch on the remote.
git pull --ff-only
git branch --move {{new}}
git push --set-upstream origin {{new}}
git branch --delete --remotes origin/{{old}}
