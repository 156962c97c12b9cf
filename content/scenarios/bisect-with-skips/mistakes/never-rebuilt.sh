# misses: culprit-tagged
# scores: 0%
# Every step tests the program that was built on main.
./build.sh
git bisect start main {{good}}
git bisect run ./test.sh
git tag culprit refs/bisect/bad
git bisect reset
git push origin culprit
