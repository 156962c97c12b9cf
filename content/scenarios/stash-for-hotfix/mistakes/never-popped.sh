# misses: work-restored
# scores: 60%
git stash --include-untracked
git switch main
sed -i 's/{{wrong}}/{{right}}/' settings.ini
git commit --all -m 'Correct the class size'
git switch {{branch}}
