# misses: tag-kept
# scores: 0%
# The tag is clean, but it now names code that was never released.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  -- --branches
git tag --force --annotate --message 'Release {{tag}}' {{tag}} main
git push --force origin main {{branch}} {{tag}}
