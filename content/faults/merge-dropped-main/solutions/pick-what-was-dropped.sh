# Follow the lost test to the merge, and cherry-pick what that dropped
# A fix comes with a test. Which test did its author add that main no longer has?
git ls-files '*{{tests}}/*' >../tests-now
test=$(git log --full-history --no-merges --author='{{bug_author}}' --diff-filter=A --format= --name-only {{first_tag}}..main -- '*{{tests}}/*' | grep -vxFf ../tests-now | head -1)
# Main lost it in a merge, whose branch had merged main before.
landed=$(git log --first-parent --diff-filter=D --format=%H --no-patch -- "$test")
merge=$(git rev-list --merges -1 "$landed^1..$landed^2")
# That merge took nothing from main.
git diff --exit-code "$merge^1" "$merge"
git switch -c review/lost-work
git cherry-pick $(git rev-list --reverse --topo-order --no-merges "$merge^1..$merge^2")
{{land}}
