# misses: main-unmoved
# scores: 0%
# The tag is right, but the work for the next version is gone from `origin`.
git reset --hard ':/Prepare {{version}}'
git tag --annotate -m 'Release {{version}}' v{{version}}
git push --force origin main v{{version}}
