# misses: new-name-tracked
# scores: 0%
# Git overlooks the new name, so the commit only deletes the file.
mv {{old}} {{new}}
git add --all
git commit -m 'Match the file name to the component'
