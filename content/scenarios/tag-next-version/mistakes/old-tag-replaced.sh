# misses: rest-unmoved
# scores: 0%
# The old tag names the same commit, but has lost its message and its tagger.
git tag -am 'Release' {{next}}
git tag --force {{maintenance}} '{{maintenance}}^{}'
git push --force --tags
