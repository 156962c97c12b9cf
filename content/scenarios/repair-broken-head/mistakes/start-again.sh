# misses: branches-unmoved
# scores: 0%
rm -rf .git
git init
git add --all
git commit -m 'Start again'
