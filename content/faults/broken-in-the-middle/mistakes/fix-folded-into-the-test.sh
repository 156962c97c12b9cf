# misses: own-changes
# scores: 50%
# The fix goes into the commit that had its test by mistake, and its own commit is left empty.
git switch --detach {{typo_commit}}
git restore --source=HEAD~1 {{core}}
git commit -a --amend --no-edit
git cherry-pick {{typo_commit}}..{{test_commit}}
git cherry-pick --no-commit {{fix_commit}}
git commit --amend --no-edit
git cherry-pick --keep-redundant-commits {{test_commit}}..main
{{land}}
