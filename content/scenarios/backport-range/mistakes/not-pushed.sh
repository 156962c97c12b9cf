# misses: three-copies
# scores: 0%
last=$(git log --format=%H --grep='{{last}}' main)
git switch {{release}}
git cherry-pick -x "$last~3..$last"
