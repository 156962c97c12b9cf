# misses: wrong-kept-out
# scores: 0%
# The experiment's page size is committed and then reverted, so it stays in the history.
git reset
git restore routes.js
rm cluster.yaml
git commit -m 'Tidy up' config.js
git revert --no-edit HEAD
git merge --no-edit {{right}}
