# misses: release-named
# scores: 0%
fix=$(git log --format=%H --grep='{{fix}}' main)
git tag --contains "$fix" | grep -v -e -rc | head -n 1 >~/answer.txt
