# misses: origin-untouched
# scores: 0%
git push origin main
git branch {{branch}}
git reset --hard HEAD~2
