# Follow the lost test to the revert, and cherry-pick what was not part of the feature
# A fix comes with a test. Which test did its author add that main no longer has?
git ls-files '*{{tests}}/*' >../tests-now
test=$(git log --full-history --no-merges --author='{{bug_author}}' --diff-filter=A --format= --name-only {{first_tag}}..main -- '*{{tests}}/*' | grep -vxFf ../tests-now | head -1)
revert=$(git log --diff-filter=D --format=%H -- "$test")
git show --stat "$revert"
# It reverts the merge that brought the test. That branch has commits by several people.
merge=$(git log --first-parent --diff-filter=A --format=%H --no-patch -- "$test")
git log --format='%h %an %s' "$merge^1..$merge^2"
# The feature is the work of the person who began the branch.
owner=$(git log --format=%ae "$merge^1..$merge^2" | tail -1)
git switch -c review/lost-work
git cherry-pick $(git log --reverse --format='%H %ae' "$merge^1..$merge^2" | grep -vF " $owner" | cut -d ' ' -f 1)
{{land}}
