# misses: wrong-kept-out
# scores: 0%
git restore --ours routes.js
git add routes.js
git commit --no-edit
git revert --no-edit -m 1 HEAD
git merge --no-edit {{right}}
