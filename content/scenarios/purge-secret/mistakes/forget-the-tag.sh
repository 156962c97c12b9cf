# misses: tag-purged
# scores: 50%
# The tag is rewritten here, but --all pushes only branches.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  --tag-name-filter cat -- --branches --tags
git push --force --all origin
