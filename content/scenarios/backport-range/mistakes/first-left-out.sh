# misses: three-copies
# scores: 0%
first=$(git log --format=%H --grep='{{first}}' main)
last=$(git log --format=%H --grep='{{last}}' main)
git switch {{release}}
git cherry-pick -x "$first..$last"
git push origin {{release}}
