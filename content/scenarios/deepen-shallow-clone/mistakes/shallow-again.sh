# misses: merge-base-found
# scores: 50%
# A later fetch with a depth cuts the history off again.
git remote set-branches --add origin {{base}}
git fetch --unshallow
git fetch --depth=1 origin {{base}}
