# misses: commits-kept
# scores: 0%
git branch --move {{new}}
git push --set-upstream origin {{new}}
git push origin --delete {{old}}
