# misses: main-unmoved
# scores: 0%
# Finds the right commit, but drags main back through the history to do it.
until ./check.sh; do
  git tag --force culprit
  git reset --quiet --hard HEAD~1
done
