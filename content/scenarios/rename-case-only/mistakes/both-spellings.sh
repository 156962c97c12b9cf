# misses: old-name-gone
# scores: 50%
git config core.ignoreCase false
mv {{old}} {{new}}
git add {{new}}
git commit -m 'Match the file name to the component'
