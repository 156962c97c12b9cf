# Copy to the branch the commits that only the tag has
git branch -r --contains {{customer_tag}}
git switch {{line}}
git cherry-pick -x $(git rev-list --reverse {{customer_tag}} --not --remotes)
git push origin {{line}}
{{land}}
