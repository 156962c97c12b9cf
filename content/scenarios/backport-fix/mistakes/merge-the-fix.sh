# misses: no-feature-commits
# scores: 0%
# Merging one commit brings everything before it too.
fix=$(git log --format=%H --grep='{{fix}}' main)
git switch {{release}}
git merge --no-edit "$fix"
