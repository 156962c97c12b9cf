# misses: version-tagged
# scores: 0%
# As text, the maintenance release sorts last.
last=$(git tag | tail -n 1)
git tag -am 'Release' "${last%.*}.$((${last##*.} + 1))"
git push --tags origin
