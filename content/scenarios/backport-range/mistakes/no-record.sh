# misses: origin-recorded
# scores: 60%
last=$(git log --format=%H --grep='{{last}}' main)
git switch {{release}}
git cherry-pick "$last~3..$last"
git push origin {{release}}
