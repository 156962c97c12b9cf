# misses: newer-fixed
# scores: 67%
fix=$(git log --format=%H --grep='{{fix}}' main)
git switch {{newer}}
git cherry-pick -x "$fix"
git switch {{older}}
git cherry-pick -x --strategy-option=ours "$fix"
sed -i 's/ <= / < /' barrier.py
git commit --all --amend --no-edit
git push
