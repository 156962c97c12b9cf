# misses: culprit-tagged
# scores: 0%
git bisect start main {{good}}
git bisect run sh -c './build.sh || exit 0; ./test.sh'
git tag culprit refs/bisect/bad
git bisect reset
git push origin culprit
