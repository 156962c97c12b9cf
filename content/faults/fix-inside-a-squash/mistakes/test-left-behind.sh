# misses: test-backported
for branch in {{line}} {{sibling}}; do
  git switch $branch
  git diff-tree -p {{squash}} -- {{bug_paths}} ':!{{tests}}' | git apply --3way
  git commit -m 'Backport the fix'
done
git push origin {{line}} {{sibling}}
