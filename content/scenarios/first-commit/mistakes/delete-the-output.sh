# misses: disk-unchanged
# scores: 0%
git init
git add .
git rm -r --force {{out}}
echo '/{{out}}/' >.gitignore
git add .gitignore
git commit -m 'Publish the tide tables'
