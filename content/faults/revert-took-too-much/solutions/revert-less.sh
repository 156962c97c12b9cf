# Bisect, undo the revert, and revert only the feature
# Try the author's commits until one gives the right answer.
for commit in $(git rev-list --reverse --no-merges --author='{{bug_author}}' {{first_tag}}..main); do
  git switch --quiet --detach "$commit"
  if [ "$({{bug_repro}})" = '{{bug_right}}' ]; then break; fi
done
git bisect start --first-parent main HEAD
git bisect run sh -c '[ "$({{bug_repro}})" = "$0" ]' '{{bug_right}}'
revert=$(git rev-parse refs/bisect/bad)
git bisect reset main
# The revert's subject quotes that of the merge.
merge=$(git rev-list --merges -1 -F --grep="$(git log -1 --format=%s "$revert" | cut -d '"' -f 2)" "$revert")
owner=$(git log --format=%ae "$merge^1..$merge^2" | tail -1)
git switch -c review/lost-work
git revert --no-edit "$revert"
git revert --no-edit $(git rev-list --author="$owner" "$merge^1..$merge^2")
{{land}}
