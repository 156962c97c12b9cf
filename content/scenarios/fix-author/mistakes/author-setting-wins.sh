# misses: address-set
# scores: 75%
git config user.email {{right}}
git rebase main --exec 'if [ "$(git log -1 --format=%ae)" = {{wrong}} ]; then git commit --amend --no-edit --reset-author; fi'
# This setting wins over user.email.
git config author.email {{wrong}}
