# misses: only-the-fix
# scores: 0%
git switch {{release}}
git cherry-pick main
