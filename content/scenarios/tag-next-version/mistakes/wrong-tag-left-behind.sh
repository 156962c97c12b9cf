# misses: no-other-tag
# scores: 0%
# Deleting a tag here does not delete it there.
git tag -am 'Release' v{{major}}.12.3
git push --tags origin
git tag --delete v{{major}}.12.3
git tag -am 'Release' {{next}}
git push --tags origin
