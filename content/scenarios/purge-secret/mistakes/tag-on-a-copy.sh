# misses: tag-purged
# scores: 80%
# The tag is clean and has the right files, but names a commit that main does not have.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  --tag-name-filter cat -- --branches --tags
copy=$(git commit-tree -p '{{tag}}~1' -m 'Release {{tag}}' '{{tag}}^{tree}')
git tag --force --annotate --message 'Release {{tag}}' {{tag}} "$copy"
git push --force origin main {{branch}} {{tag}}
