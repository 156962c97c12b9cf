# misses: main-unmoved
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i 's/^pick/reword/'" \
  GIT_EDITOR="sed -i '1s/^Added/feat: &/; 1s/^Tidy/feat!: &/; 1s/^Today/fix: &/; 1s/^Fix:/docs:/'" git rebase --interactive main
git push origin HEAD:main
