# misses: rest-kept
# scores: 60%
git rebase main || true
git checkout --theirs {{mine}}
chmod +x {{mine}}
git add sprites
GIT_EDITOR=true git rebase --continue
