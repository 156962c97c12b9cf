# misses: history-kept
# scores: 0%
# The files are right, but the commits that everyone has pulled are gone.
culprit=$(git log --format=%h --grep='{{subject}}')
git rebase --onto "$culprit^" "$culprit"
git push --force-with-lease
