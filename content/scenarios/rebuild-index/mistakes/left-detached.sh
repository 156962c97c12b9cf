# misses: main-unmoved
rm .git/index
git reset
git add {{ready}}
git checkout --detach
