# misses: project-committed
# scores: 60%
# The shell's * leaves out hidden files.
git init
git add *
git rm -r --cached {{out}}
echo '/{{out}}/' >.gitignore
git add .gitignore
git commit -m 'Publish the tide tables'
