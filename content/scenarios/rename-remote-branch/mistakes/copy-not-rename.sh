# misses: old-gone
# scores: 67%
git pull --ff-only
git switch --create {{new}}
git push --set-upstream origin {{new}}
git push origin --delete {{old}}
