# Compare each merge with the one that Git would make, and undo the differences
# The line comes from a merge, and neither parent has it.
git blame {{workflow}} | grep {{host}}
git log --merges --remerge-diff --oneline {{first_tag}}..main
mkdir -p "$(dirname {{record}})"
for merge in $(git rev-list --merges {{first_tag}}..main); do
  # A merge that had a conflict had a reason to differ.
  plain=$(git merge-tree --write-tree "$merge^1" "$merge^2") || continue
  if git diff --quiet "$merge" "$plain"; then continue; fi
  git log -1 --format='%H %s' "$merge" >>{{record}}
  git diff "$merge" "$plain" | git apply --3way --exclude='.github/workflows/*'
done
# The workflow has been renamed since, so edit that by hand.
sed -i '/{{host}}/d' {{workflow}}
git add -A
git commit -m 'Undo the changes that were hidden in merges'
# No other branch has the first of those merges.
git branch -r --contains "$(tail -n 1 {{record}} | cut -c 1-40)"
{{land}}
