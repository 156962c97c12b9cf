# misses: published
# scores: 33%
# The push succeeds, on the old server.
git remote set-url origin ~/new-server/tide-tables.git
git push origin {{branch}}
