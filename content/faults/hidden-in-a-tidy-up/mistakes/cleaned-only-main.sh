# misses: branch-clean
# scores: 78%
{{repair}}
git push origin main
