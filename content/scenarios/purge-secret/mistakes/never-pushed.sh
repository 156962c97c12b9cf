# misses: purged
# scores: 0%
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  --tag-name-filter cat -- --branches --tags
