# misses: output-never-committed
# scores: 80%
git init
git add .
git commit -m 'Publish the tide tables'
echo '/{{out}}/' >.gitignore
git rm -r --cached {{out}}
git add .gitignore
git commit -m 'Ignore the build output'
