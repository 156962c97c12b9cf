# misses: index-rebuilt
rm .git/index
git reset
git add {{ready}}
git update-index --assume-unchanged src/fax.js
