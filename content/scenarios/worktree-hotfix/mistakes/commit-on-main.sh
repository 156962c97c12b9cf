# misses: main-unmoved
# scores: 0%
git worktree add ~/hotfix main
cd ~/hotfix
sed -i 's/^passengers = {{wrong}}$/passengers = {{seats}}/' vessel.ini
git commit --all -m 'Correct the passenger limit'
git switch --create {{branch}}
