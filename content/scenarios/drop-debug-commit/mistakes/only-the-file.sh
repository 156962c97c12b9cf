# misses: line-gone
# scores: 25%
GIT_SEQUENCE_EDITOR="sed -i '/{{debug}}/s/^pick/edit/'" git rebase --interactive main
git rm {{dump}}
git commit --amend --no-edit
git rebase --continue
