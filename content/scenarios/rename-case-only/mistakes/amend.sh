# misses: rest-stands
# scores: 0%
git mv {{old}} {{new}}
git commit --amend --no-edit
