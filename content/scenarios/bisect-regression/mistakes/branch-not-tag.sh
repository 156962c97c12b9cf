# misses: culprit-tagged
# scores: 0%
git bisect start main v1.0
git bisect run ./check.sh
git branch culprit refs/bisect/bad
git bisect reset
