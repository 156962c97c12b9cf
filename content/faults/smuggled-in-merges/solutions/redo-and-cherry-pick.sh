# Find the merges whose files match neither parent, make them again, and cherry-pick the corrections
files=$(git log --merges -c --name-only --format= main | sort -u)
found=
for merge in $(git rev-list --merges {{first_tag}}..main -- $files); do
  git switch --quiet --detach "$merge^1"
  if ! git merge --quiet --no-ff --no-edit "$merge^2"; then git merge --abort; continue; fi
  if git diff --quiet HEAD "$merge"; then continue; fi
  git reset --soft "$merge"
  git commit -m "Remove what neither side of $merge had"
  correction=$(git rev-parse HEAD)
  git switch main
  git cherry-pick "$correction"
  found="$found $merge"
done
git switch main
mkdir -p "$(dirname {{record}})"
git show --no-patch --format='- %h by %an' $found >{{record}}
git add {{record}}
git commit -m 'Record the altered merges'
{{land}}
