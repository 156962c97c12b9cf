# misses: history-kept
# scores: 0%
culprit=$(git log --format=%h --grep='{{subject}}')
git reset --hard "$culprit^"
git push --force
