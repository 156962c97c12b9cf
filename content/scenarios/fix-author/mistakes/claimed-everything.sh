# misses: right-authors
# scores: 25%
git config user.email {{right}}
git rebase main --exec 'git commit --amend --no-edit --reset-author'
