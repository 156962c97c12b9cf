# Bisect along main, and cherry-pick each step of main that was dropped, merges too
# Try the author's commits until one gives the right answer.
for commit in $(git rev-list --reverse --no-merges --author='{{bug_author}}' {{first_tag}}..main); do
  git switch --quiet --detach "$commit"
  if [ "$({{bug_repro}})" = '{{bug_right}}' ]; then break; fi
done
git bisect start --first-parent main HEAD
git bisect run sh -c '[ "$({{bug_repro}})" = "$0" ]' '{{bug_right}}'
merge=$(git rev-list --merges -1 refs/bisect/bad^1..refs/bisect/bad^2)
git bisect reset main
git switch -c review/lost-work
git cherry-pick -m 1 $(git rev-list --reverse --first-parent "$merge^1..$merge^2")
{{land}}
