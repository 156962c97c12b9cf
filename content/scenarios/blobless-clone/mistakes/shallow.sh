# misses: fetches-on-demand
# scores: 43%
git clone --depth=1 --branch {{branch}} "file://$HOME/remotes/atlas.git" atlas
