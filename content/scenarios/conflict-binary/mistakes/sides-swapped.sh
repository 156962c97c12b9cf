# misses: right-pictures
# scores: 20%
git rebase main || true
git restore --ours {{mine}}
git restore --theirs {{hers}}
git add sprites
git rebase --continue
