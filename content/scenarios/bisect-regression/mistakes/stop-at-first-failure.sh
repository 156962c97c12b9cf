# misses: culprit-tagged
# scores: 0%
# A commit that fails is not always the first that does.
git bisect start main v1.0
while ./check.sh; do git bisect good; done
git tag culprit
git bisect reset
