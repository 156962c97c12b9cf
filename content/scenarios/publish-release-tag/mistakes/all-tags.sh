# misses: no-other-tags
# scores: 67%
git tag --annotate -m 'Release {{version}}' v{{version}} ':/Prepare {{version}}'
git push --tags
