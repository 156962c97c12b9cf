# misses: work-published
# scores: 25%
git reset --soft origin/main
git commit -m 'Improve detection'
git push origin main
