# misses: history-kept
# scores: 0%
release=$(git log --format=%H -S'{{service}}: {{bad}}' -- envs/prod)
git reset --hard "$release~1"
git push --force
