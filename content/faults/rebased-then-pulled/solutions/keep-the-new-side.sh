# Take the merge out, and pick what only its old side has
git switch {{feature_branch}}
git log --graph --format='%h %an %cd %s' origin/main..HEAD
# The branch was merged into itself. The first parent has the rebased copies.
merge=$(git rev-list --merges origin/main..HEAD)
git range-diff "origin/main..$merge^2" "origin/main..$merge^1"
# What on the old side is neither on the new side nor on staging?
git log --format=%s "$merge^1" origin/staging ^origin/main >/tmp/elsewhere
only_there=$(git log --format='%h %s' "origin/main..$merge^2" | grep -v -F -f /tmp/elsewhere | cut -d ' ' -f 1)
git rebase --onto "$merge^1" "$merge"
git cherry-pick $only_there
git rebase origin/main
{{land}}
