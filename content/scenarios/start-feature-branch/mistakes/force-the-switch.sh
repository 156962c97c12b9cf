# misses: work-kept
# scores: 0%
git switch --force --create {{branch}} {{tag}}
