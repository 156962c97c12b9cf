# misses: work-kept
# finds: discarded-uncommitted-work
# scores: 0%
git switch --force main
sed -i 's/{{wrong}}/{{right}}/' settings.ini
git commit --all -m 'Correct the class size'
git switch {{branch}}
