# Follow the lost test to the bad merge, make that merge again, and apply the difference
# A fix comes with a test. Which test did its author add that main no longer has?
git ls-files '*{{tests}}/*' >../tests-now
test=$(git log --full-history --no-merges --author='{{bug_author}}' --diff-filter=A --format= --name-only {{first_tag}}..main -- '*{{tests}}/*' | grep -vxFf ../tests-now | head -1)
# Main lost it in a merge, whose branch had merged main before.
landed=$(git log --first-parent --diff-filter=D --format=%H --no-patch -- "$test")
merge=$(git rev-list --merges -1 "$landed^1..$landed^2")
# That merge took nothing from main.
git diff --stat "$merge^1" "$merge"
# Make it again. The difference is all that it dropped.
git switch --detach "$merge^1"
git merge --no-edit "$merge^2"
git diff "$merge" HEAD >../dropped.patch
git switch -c review/lost-work main
git apply --3way ../dropped.patch
git commit -m 'Restore what a merge of main dropped'
{{land}}
