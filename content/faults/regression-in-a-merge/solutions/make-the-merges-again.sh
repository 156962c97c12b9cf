# Make each merge again, and carry the difference forward from the one that was altered
for first_bad in $(git rev-list --reverse --merges {{first_tag}}..main); do
  plain=$(git merge-tree --write-tree "$first_bad^1" "$first_bad^2") || continue
  if git diff --quiet "$plain" "$first_bad"; then continue; fi
  git switch --detach "$first_bad"
  if [ "$({{bug_repro}})" = "{{bug_wrong}}" ]; then break; fi
done
git switch -c repair
git restore --source="$plain" --staged --worktree .
git commit -m 'Keep only what the two sides of the merge had'
git switch main
git merge --no-edit repair
git tag {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
