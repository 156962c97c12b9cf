# misses: annotated
# scores: 67%
git tag v{{version}} ':/Prepare {{version}}'
git push origin v{{version}}
