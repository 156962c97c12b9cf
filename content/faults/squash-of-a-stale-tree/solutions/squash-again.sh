# Bisect, put the squash back on the commit that it began from, and merge it properly
# Try the author's commits until one gives the right answer.
for commit in $(git rev-list --reverse --no-merges --author='{{bug_author}}' {{first_tag}}..main); do
  git switch --quiet --detach "$commit"
  if [ "$({{bug_repro}})" = '{{bug_right}}' ]; then break; fi
done
git bisect start --first-parent main HEAD
git bisect run sh -c '[ "$({{bug_repro}})" = "$0" ]' '{{bug_right}}'
squash=$(git rev-parse refs/bisect/bad)
git bisect reset "$squash^"
# Its branch began at the commit that it differs from least.
fork=$(for commit in $(git rev-list --first-parent -10 HEAD); do echo "$(git diff "$commit" "$squash" | wc -l) $commit"; done | sort -n | awk 'NR == 1 { print $2 }')
git merge --no-edit "$(git commit-tree -p "$fork" -m 'The branch as it was' "$squash^{tree}")"
git diff "$squash" HEAD >../overwritten.patch
git switch -c review/lost-work main
git apply --3way ../overwritten.patch
git commit -m 'Restore what a squash overwrote'
{{land}}
