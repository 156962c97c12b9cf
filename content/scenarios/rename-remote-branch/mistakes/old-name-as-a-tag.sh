# misses: old-gone
# scores: 67%
git pull --ff-only
git branch --move {{new}}
git push --set-upstream origin {{new}}
git push origin --delete {{old}}
git tag {{old}}
git push --tags
