# misses: base-fetched
# scores: 25%
# The clone still follows one branch, so the other goes only to FETCH_HEAD.
git fetch --unshallow
git fetch origin {{base}}
