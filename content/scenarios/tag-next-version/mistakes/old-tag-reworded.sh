# misses: rest-unmoved
# scores: 0%
# The old tag is still annotated and names the same commit, but it is not the tag that others have fetched.
git tag -am 'Release' {{next}}
git tag --force -am 'Superseded' {{latest}} '{{latest}}^{}'
git push --force --tags
