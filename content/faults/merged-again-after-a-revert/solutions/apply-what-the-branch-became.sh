# Undo the second merge, and apply the whole branch as one change
first=$(git log --merges --format=%h --grep="'{{feature_branch}}'" | tail -n 1)
second=$(git log -1 --merges --format=%h --grep="'{{feature_branch}}'")
git switch -c restore
git revert --no-edit -m 1 "$second"
# From its start to its last tip, the bad commit and its revert cancel out.
git diff "$first^1...$first^2" --stat
git diff "$(git merge-base "$first^1" "$first^2")" "$second^2" | git apply --3way
git commit -m 'Apply all of {{feature_branch}} again'
{{land}}
