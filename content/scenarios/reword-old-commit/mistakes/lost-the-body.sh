# misses: rest-unchanged
# scores: 50%
GIT_SEQUENCE_EDITOR="sed -i '/{{wrong}}/s/^pick/edit/'" git rebase --interactive main
git commit --amend -m '{{right}} Add a waiting list'
git rebase --continue
