# misses: feature-whole
# scores: 67%
# Brings back the card fee too.
git revert --no-edit $(git rev-list --grep='^Revert' main)
git merge --no-edit origin/{{branch}}
git push origin main
