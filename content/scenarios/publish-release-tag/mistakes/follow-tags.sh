# misses: no-other-tags
# scores: 67%
# One of the bookmarks is annotated, so it follows too.
git tag --annotate -m 'Release {{version}}' v{{version}} ':/Prepare {{version}}'
git push --follow-tags
