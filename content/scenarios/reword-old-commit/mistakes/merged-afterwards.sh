# misses: main-unmoved
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i '/{{wrong}}/s/^pick/reword/'" \
  GIT_EDITOR="sed -i '1s/{{wrong}}/{{right}}/'" \
  git rebase --interactive main
git switch main
git merge {{branch}}
