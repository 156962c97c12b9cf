# Follow the lost test to the squash, and cherry-pick the commits that it undid
# A fix comes with a test. Which test did its author add that main no longer has?
git ls-files '*{{tests}}/*' >../tests-now
test=$(git log --full-history --no-merges --author='{{bug_author}}' --diff-filter=A --format= --name-only {{first_tag}}..main -- '*{{tests}}/*' | grep -vxFf ../tests-now | head -1)
squash=$(git log --diff-filter=D --format=%H -- "$test")
git show --stat "$squash"
# Walk back to the newest commit whose change the squash still has.
git switch --detach "$squash"
for fork in $(git rev-list --first-parent -10 "$squash^"); do
  if git diff "$fork^" "$fork" | git apply --reverse --check; then break; fi
done
# Everything after it was undone, and that includes a revert.
git switch -c review/lost-work main
git cherry-pick "$fork..$squash^"
{{land}}
