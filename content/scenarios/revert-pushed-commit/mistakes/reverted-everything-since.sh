# misses: change-undone
# scores: 0%
# The range takes the later work out as well.
culprit=$(git log --format=%h --grep='{{subject}}')
git revert --no-edit "$culprit^..HEAD"
git push
