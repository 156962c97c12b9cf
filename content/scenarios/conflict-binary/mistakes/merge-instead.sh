# misses: rebased
# scores: 40%
git merge main || true
git restore --ours {{mine}}
git restore --theirs {{hers}}
git commit --all --no-edit
