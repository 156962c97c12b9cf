# misses: main-unmoved
# scores: 0%
git config user.email {{right}}
git rebase --root --exec 'git commit --amend --no-edit --reset-author'
git branch --force main HEAD~5
