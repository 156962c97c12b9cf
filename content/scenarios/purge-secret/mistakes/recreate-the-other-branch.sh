# misses: branch-kept
# scores: 0%
# Starting the branch again from the clean main loses its own commits.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' \
  --tag-name-filter cat -- main
git branch --force {{branch}} main
git push --force origin main {{branch}} {{tag}}
