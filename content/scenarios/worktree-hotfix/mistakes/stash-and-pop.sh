# misses: work-undisturbed
# scores: 0%
# Without --index, the staged edit comes back unstaged.
git stash
git switch --create {{branch}} main
sed -i 's/^passengers = {{wrong}}$/passengers = {{seats}}/' vessel.ini
git commit --all -m 'Correct the passenger limit'
git switch {{feature}}
git stash pop
git worktree add ~/hotfix {{branch}}
