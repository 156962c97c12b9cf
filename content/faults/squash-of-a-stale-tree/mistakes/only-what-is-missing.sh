# misses: revert-back
# scores: 83%
# The lost work returns, but the reverted change that the squash brought back stays.
git cherry-pick {{bug_commits}} {{other_commits}} {{small_commit}}
{{land}}
