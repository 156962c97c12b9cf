# misses: main-unmoved
# scores: 0%
git switch {{newer}}
git cherry-pick -x "$(git log --format=%H --grep='{{fix}}' main)"
git switch main
git merge --no-edit {{newer}}
git push origin main {{newer}}
