# misses: main-unmoved
# scores: 0%
git bisect start main {{good}}
git bisect run sh -c './build.sh || exit 125; ./test.sh'
git tag culprit refs/bisect/bad
git bisect reset
git revert --no-edit -X theirs culprit
git push origin main culprit
