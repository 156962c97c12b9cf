# misses: no-feature-commits
# scores: 0%
# The files end up right, but a copy of a feature commit stays in the history.
git switch {{release}}
git cherry-pick "$(git log --format=%H --grep='Allow a token to be revoked' main)"
git revert --no-edit HEAD
git cherry-pick "$(git log --format=%H --grep='{{fix}}' main)"
