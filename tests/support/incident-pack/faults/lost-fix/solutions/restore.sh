# Restore the file
git restore --source="$(git log --full-history --no-merges -1 --format=%H -- change)" change
git commit -am 'Subtract again'
{{land}}
