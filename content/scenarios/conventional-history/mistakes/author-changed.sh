# misses: same-work
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i 's/^pick/reword/'" \
  GIT_EDITOR="sed -i -E '1s/^Added/feat: &/; 1s/^Tidy/feat!: &/; 1s/^Today/fix: &/; 1s/^Fix:/docs:/'" git rebase --interactive main
git commit --amend --no-edit --author='Rhona Baird <rhona@example.com>'
git push --force-with-lease origin {{branch}}
