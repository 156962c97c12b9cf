# misses: bug-fixed
# The repair is pushed, but the reviewer's request is never met.
git cherry-pick {{bug_commits}} {{other_commits}} {{small_commit}}
git push origin HEAD:refs/heads/review/lost-work
