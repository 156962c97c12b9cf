# misses: feature-works
# scores: 0%
git switch {{branch}}
git pull --rebase origin main
{{land}}
