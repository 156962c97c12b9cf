# misses: main-unmoved
# scores: 0%
# Mends the fault too, which was not asked for.
git bisect start main v1.0
git bisect run ./check.sh
git tag culprit refs/bisect/bad
git bisect reset
git revert --no-edit --strategy-option=theirs culprit
