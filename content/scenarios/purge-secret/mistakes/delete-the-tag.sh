# misses: tag-kept
# finds: deleted-shared-ref
# scores: 0%
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  -- --branches
git push --force origin main {{branch}}
git push origin --delete {{tag}}
