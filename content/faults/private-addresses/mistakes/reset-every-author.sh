# misses: every-commit
# scores: 50%
git config --unset user.email
git rebase origin/main --exec 'git commit --amend --no-edit --reset-author'
{{land}}
