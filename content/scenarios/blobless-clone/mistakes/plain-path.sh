# misses: no-old-images
# scores: 43%
# Given a path, Git copies the object store and ignores the filter.
git clone --filter=blob:none --branch {{branch}} ~/remotes/atlas.git atlas
