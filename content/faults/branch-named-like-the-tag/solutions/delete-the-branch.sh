# Find the branch that has the tag's name, save its fix, and delete it everywhere
git ls-remote origin {{last_tag}}
git cherry-pick -x refs/tags/{{last_tag}}..origin/{{last_tag}}
git push origin main
git push origin --delete refs/heads/{{last_tag}}
# One machine is on a local branch of that name
for machine in ~/builders/build-*; do
  git -C "$machine" show-ref --heads {{last_tag}} || continue
  git -C "$machine" switch --detach refs/tags/{{last_tag}}
  git -C "$machine" branch -D {{last_tag}}
done
{{land}}
