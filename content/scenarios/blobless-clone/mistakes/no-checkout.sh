# misses: checked-out
# scores: 86%
git clone --filter=blob:none --no-checkout --branch {{branch}} "file://$HOME/remotes/atlas.git" atlas
