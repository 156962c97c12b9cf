# misses: fix-included
# scores: 50%
git revert --no-edit "$(git rev-list --grep='^Revert.*{{branch}}' main)"
git push origin main
