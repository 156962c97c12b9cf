# misses: only-the-fix
# scores: 0%
fix=$(git log --format=%H --grep='{{fix}}' main)
git switch {{release}}
git cherry-pick --no-commit "$fix"
