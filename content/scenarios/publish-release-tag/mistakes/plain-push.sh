# misses: tag-published
# scores: 0%
git tag --annotate -m 'Release {{version}}' v{{version}} ':/Prepare {{version}}'
git push
