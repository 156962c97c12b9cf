# misses: repointed
# scores: 33%
git remote add new ~/new-server/tide-tables.git
git push new {{branch}}
