# misses: history-offline
# scores: 71%
git clone --filter=tree:0 --branch {{branch}} "file://$HOME/remotes/atlas.git" atlas
