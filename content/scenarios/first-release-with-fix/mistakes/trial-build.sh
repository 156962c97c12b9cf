# misses: release-named
# scores: 0%
fix=$(git log --format=%H --grep='{{fix}}' main)
git describe --contains "$fix" | sed 's/[~^].*//' >~/answer.txt
