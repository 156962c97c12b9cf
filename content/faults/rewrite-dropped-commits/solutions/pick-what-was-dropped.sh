# Compare the old history with the new one, and copy what has no copy
git reflog show origin/main
old=$(git log -g --format='%h %gs' origin/main | awk 'forced { print $1 } { forced = /forced-update/ }')
git range-diff --no-patch "$old...main"
# Most commits have copies, so main was rebased. Leave out the unwanted branch, and all that has a copy.
unwanted=$(git log -1 --merges --format=%h --grep="'{{withdrawn_branch}}'" "$old")
git log --format=%s "$old..main" >~/copied.txt
dropped=$(git log --reverse --topo-order --no-merges --format='%h %s' "$unwanted..$old" | grep -vFf ~/copied.txt | cut -d ' ' -f 1)
git cherry-pick -x $dropped
# Does the old tip still have a file that we lack, apart from the unwanted ones?
git diff --name-only "$unwanted^1" "$unwanted" >~/unwanted.txt
lost=$(git diff --name-only --no-renames --diff-filter=A HEAD "$old" | grep -vxFf ~/unwanted.txt)
git restore --source="$old" --staged --worktree $lost
git commit -m 'Restore a test that a rebase lost'
{{test}}
{{land}}
