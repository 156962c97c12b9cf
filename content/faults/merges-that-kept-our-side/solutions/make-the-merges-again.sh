# Make each empty merge again, and copy the result if it differs
git branch restore
for merge in $(git rev-list --reverse --first-parent --merges {{first_tag}}..main); do
  git diff --quiet "$merge^1" "$merge" || continue
  git switch --detach "$merge^1"
  git merge --no-ff -m "$(git log -1 --format=%s "$merge"), with its changes" "$merge^2"
  again=$(git rev-parse HEAD)
  git switch restore
  git diff --quiet "$merge" "$again" || git cherry-pick -m 1 "$again"
done
{{land}}
