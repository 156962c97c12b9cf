# Let the rebase stop at each failure, bisect for the fix, and move it in front of its test
git rebase --exec '{{test}}' origin/main || true
git restore --source=HEAD~1 {{core}}
git commit -a --amend --no-edit
git rebase --continue || true
early=$(git rev-parse --short HEAD)
GIT_SEQUENCE_EDITOR="sed -i '/^exec/d'" git rebase --edit-todo
git rebase --continue
# From here on the result changes only once, so bisect can find where.
git bisect start --term-old=broken --term-new=fixed main "$early"
git bisect run sh -c '! {{test}}'
fix=$(git rev-parse --short refs/bisect/fixed)
git bisect reset
git switch --detach "$early~1"
git cherry-pick "$fix"
git rebase HEAD main
{{land}}
