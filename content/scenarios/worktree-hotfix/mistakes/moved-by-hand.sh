# misses: second-tree
# scores: 50%
# The repository still looks for the folder where it was made.
git worktree add -b {{branch}} hotfix main
mv hotfix ~/hotfix
cd ~/hotfix
sed -i 's/passengers = {{wrong}}/passengers = {{seats}}/' vessel.ini
git commit -am 'Correct the passenger limit'
