# misses: main-unmoved
# scores: 0%
rm .git/index
git reset
git commit -m 'Save my work' {{ready}}
