# misses: branch-kept
# scores: 43%
# The other branch has a copy in its documentation.
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --tree-filter 'if [ -f settings.py ]; then sed -i s/{{key}}/{{placeholder}}/ settings.py; fi' \
  --msg-filter 'sed s/{{key}}/{{placeholder}}/' --tag-name-filter cat -- --branches --tags
git push --force origin main {{branch}} {{tag}}
