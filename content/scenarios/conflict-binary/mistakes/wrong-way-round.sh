# misses: main-unmoved
# scores: 0%
git rebase {{branch}} main || true
git restore --ours {{mine}}
git restore --theirs {{hers}}
git add sprites
git rebase --continue
