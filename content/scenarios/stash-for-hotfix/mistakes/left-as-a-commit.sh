# misses: back-on-branch
# scores: 80%
git add --all
git commit -m 'WIP'
git switch main
sed -i 's/{{wrong}}/{{right}}/' settings.ini
git commit --all -m 'Correct the class size'
git switch {{branch}}
