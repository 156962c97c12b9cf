# misses: own-changes
# scores: 50%
# The script that has a token in a comment is deleted too, until the commit that removes the comment.
FILTER_BRANCH_SQUELCH_WARNING=1 git filter-branch --msg-filter 'grep -v dpl_live_' \
  --tree-filter 'grep -rl dpl_live_ . | xargs rm -f' origin/main..main
{{land}}
