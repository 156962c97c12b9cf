# misses: right-authors
# scores: 25%
# Replaying a commit changes its committer and keeps its author.
git config user.email {{right}}
git rebase --force-rebase main
