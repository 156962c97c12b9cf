# misses: purged
# scores: 0%
# The name is gone from every commit, but the values are not.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --tree-filter 'if [ -f {{file}} ]; then mv {{file}} env.example; fi' \
  --tag-name-filter cat -- --branches --tags
git push --force origin main {{branch}} {{tag}}
