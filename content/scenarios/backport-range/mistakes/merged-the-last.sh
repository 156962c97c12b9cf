# misses: three-copies
# scores: 0%
git switch {{release}}
git merge --no-edit "$(git log --format=%H --grep='{{last}}' main)"
git push origin {{release}}
