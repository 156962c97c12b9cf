# misses: main-clean
# scores: 0%
# A plain stash leaves the new file behind, and "add ." picks it up.
git stash
git switch main
sed -i 's/{{wrong}}/{{right}}/' settings.ini
git add .
git commit -m 'Correct the class size'
git switch {{branch}}
git stash pop
