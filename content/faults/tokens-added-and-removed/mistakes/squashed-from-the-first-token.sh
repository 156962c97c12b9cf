# misses: own-changes
git reset --soft {{file_commit}}~1
git commit -m 'Add the rest of the work'
{{land}}
