# misses: purged
# scores: 70%
# The old history goes up too, under refs/original.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  --tag-name-filter cat -- --branches --tags
git push --mirror origin
