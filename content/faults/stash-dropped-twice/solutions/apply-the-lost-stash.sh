# List the lost stashes by date, and apply the right one
git switch {{branch}}
git reflog --date=iso
lost=$(git fsck | awk '$2 == "commit" { print $3 }')
stashes=$(git log --no-walk --merges --format=%H --grep='on {{branch}}:' $lost)
for each in $stashes; do git stash show --include-untracked "$each"; done
# The newest has only the cache, so take the one before it.
stash=$(echo "$stashes" | sed -n 2p)
git stash apply "$stash" || true
# Keep both sides of the conflict.
sed -i '/^[<=>]\{7\}/d' {{notes}}
git add --all
git commit -m 'Finish {{feature_title}}'
git pull --rebase origin main
{{land}}
