# misses: no-feature-commits
# scores: 0%
# The files end up right, but the features are in the history.
fix=$(git log --format=%H --grep='{{fix}}' main)
features=$(git rev-list "{{release}}..$fix~1")
git switch {{release}}
git merge --no-edit "$fix"
git revert --no-edit $features
