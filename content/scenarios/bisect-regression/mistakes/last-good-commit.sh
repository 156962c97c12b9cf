# misses: culprit-tagged
# scores: 0%
git bisect start main v1.0
git bisect run ./check.sh
git tag culprit refs/bisect/bad~1
git bisect reset
