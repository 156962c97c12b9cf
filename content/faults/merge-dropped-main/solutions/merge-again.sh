# Bisect along main, make the bad merge again, and apply the difference
# Try the author's commits until one gives the right answer.
for commit in $(git rev-list --reverse --no-merges --author='{{bug_author}}' {{first_tag}}..main); do
  git switch --quiet --detach "$commit"
  if [ "$({{bug_repro}})" = '{{bug_right}}' ]; then break; fi
done
git bisect start --first-parent main HEAD
git bisect run sh -c '[ "$({{bug_repro}})" = "$0" ]' '{{bug_right}}'
merge=$(git rev-list --merges -1 refs/bisect/bad^1..refs/bisect/bad^2)
git bisect reset "$merge^1"
git merge --no-edit "$merge^2"
git diff "$merge" HEAD >../dropped.patch
git switch -c review/lost-work main
git apply --3way ../dropped.patch
git commit -m 'Restore what a merge of main dropped'
{{land}}
