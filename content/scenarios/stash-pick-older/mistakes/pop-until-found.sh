# misses: others-kept
# scores: 0%
until [ -f tests/test_retry.py ]; do
  git reset --hard
  git stash pop
done
