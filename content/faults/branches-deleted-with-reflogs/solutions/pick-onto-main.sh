# Search the lost tips for what the ticket mentions, and cherry-pick both series onto main
git fsck --lost-found
tips=$(ls .git/lost-found/commit)
with_cache=$(git log --no-walk --format=%H -i --grep='a cache' $tips)
documents=$(git log -1 --format=%H -S'{{reporter}}' $tips --not --all -- {{plan}})
git fetch
git switch --no-track --create {{branch}} origin/main
git cherry-pick "origin/main..$documents"
git cherry-pick "origin/main..$with_cache^" || true
sed -i '/^[<=>]\{7\}/d' {{notes}}
git add {{notes}}
git cherry-pick --continue
{{land}}
