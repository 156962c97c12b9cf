# misses: tests-back
# scores: 90%
# Some of the lost tests were added in a merge, so no ordinary commit has them.
git cherry-pick {{bug_commits}} {{other_commits}} {{small_commit}}
{{land}}
