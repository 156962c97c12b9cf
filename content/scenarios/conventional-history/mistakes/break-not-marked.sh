# misses: breaking-marked
# scores: 60%
GIT_SEQUENCE_EDITOR="sed -i 's/^pick/reword/'" \
  GIT_EDITOR="sed -i -E '1s/^(Added|Tidy)/feat: &/; 1s/^Today/fix: &/; 1s/^Fix:/docs:/'" git rebase --interactive main
git push --force-with-lease origin {{branch}}
