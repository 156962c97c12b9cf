# Apply what each empty merge should have brought
merge=$(git log -1 --first-parent --merges --format=%h --grep="'{{feature_branch}}'")
# The merge changed nothing, although the branch had changes.
git diff --stat "$merge^1" "$merge"
git diff --stat "$merge^1...$merge^2"
git switch -c restore
git diff "$merge^1...$merge^2" | git apply --3way
git commit -m 'Apply {{feature_branch}}, which its merge left out'
# Which other merges changed nothing, although main had no copy of their commits?
git log --oneline --first-parent --merges --shortstat {{first_tag}}..main
other=$(for each in $(git rev-list --first-parent --merges {{first_tag}}..main); do
  if git diff --quiet "$each^1" "$each" && git cherry "$each^1" "$each^2" | grep -q '^+'; then git rev-parse --short "$each"; fi
done | grep -v "$merge")
git cherry-pick "$other^1..$other^2"
{{test}}
{{land}}
