# misses: culprit-tagged
# scores: 0%
# The reset goes back to main, so that is what gets the tag.
git bisect start main v1.0
git bisect run ./check.sh
git bisect reset
git tag culprit
