# misses: fix-on-branch
# scores: 50%
# The branch starts from the unfinished feature.
git worktree add -b {{branch}} ~/hotfix
cd ~/hotfix
sed -i 's/^passengers = {{wrong}}$/passengers = {{seats}}/' vessel.ini
git commit --all -m 'Correct the passenger limit'
