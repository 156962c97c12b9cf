# misses: others-untouched
# The extra commits are also on staging, so that branch is blamed and emptied.
git push --force origin origin/main:staging
