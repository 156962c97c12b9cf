# Revert the revert, and then apply the branch's own repair again
git log --all --oneline --merges --grep="'{{feature_branch}}'"
first=$(git log --merges --format=%h --grep="'{{feature_branch}}'" | tail -n 1)
second=$(git log -1 --merges --format=%h --grep="'{{feature_branch}}'")
git diff --stat "$second^1" "$second"
# The first merge added files that are gone. Which commit deleted them, and why?
file=$(git diff --name-only --diff-filter=A "$first^1" "$first" | tail -n 1)
revert=$(git log -1 --first-parent --diff-filter=D --format=%h -- "$file")
git show --stat "$revert"
git switch -c restore
git revert --no-edit "$revert"
# That restored the bug too. The branch undid it between the two merges.
git log "$first^2..$second^2"
repair=$(git log --format=%h --grep='^Revert' "$first^2..$second^2")
git cherry-pick "$repair"
{{test}}
{{land}}
