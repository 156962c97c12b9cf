# misses: credit-kept
# scores: 75%
# A rebased commit is credited to someone else.
git switch {{branch}}
git rebase --onto origin/main "$(git log -1 --format=%H --author=Sunita origin/{{branch}})"
git commit --amend --no-edit --author=Sunita
git push --force-with-lease origin {{branch}}
