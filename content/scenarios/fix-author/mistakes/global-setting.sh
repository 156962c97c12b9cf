# misses: address-set
# scores: 75%
# The repository's own setting still wins.
git config --global user.email {{right}}
git rebase main --exec 'if [ "$(git log -1 --format=%ae)" = {{wrong}} ]; then git commit --amend --no-edit --author="Alex Learner <{{right}}>"; fi'
