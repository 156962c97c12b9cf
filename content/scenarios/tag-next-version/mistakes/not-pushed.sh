# misses: version-tagged
# scores: 0%
git tag -am 'Release' {{next}}
git push
