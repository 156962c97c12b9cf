# misses: no-old-images
# scores: 43%
# Each diff fetches the blobs that it compares.
git clone --filter=blob:none --branch {{branch}} "file://$HOME/remotes/atlas.git" atlas
git -C atlas log --stat
