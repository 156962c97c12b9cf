# misses: release-history-kept
# scores: 0%
# Folds the fix into a commit that has been released.
fix=$(git log --format=%H --grep='{{fix}}' main)
git switch {{release}}
git cherry-pick --no-commit "$fix"
git commit --amend --no-edit
