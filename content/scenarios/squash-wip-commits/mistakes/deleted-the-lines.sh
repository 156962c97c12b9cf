# misses: same-files
# scores: 0%
# Deleting a line of the list drops the commit's changes too.
GIT_SEQUENCE_EDITOR="sed -i '2,\$d'" git rebase --interactive main
git commit --amend -m 'Scale recipes to a number of servings'
