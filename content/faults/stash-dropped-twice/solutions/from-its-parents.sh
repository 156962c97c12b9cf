# Find the newest commit that has the plan, and rebuild the work from the stash that it belongs to
lost=$(git fsck --unreachable | awk '$2 == "commit" { print $3 }')
untracked=$(git log -1 --no-merges --full-history --format=%H $lost --not --all -- {{plan}})
stash=$(git rev-list --no-walk --parents $lost | awk -v id="$untracked" '$4 == id { print $1 }')
git switch --create rescue "$stash^"
git checkout "$stash" -- .
git checkout "$untracked" -- .
git commit -m 'Finish {{feature_title}}'
git pull --no-rebase origin main || true
sed -i '/^[<=>]\{7\}/d' {{notes}}
git commit -a --no-edit
{{land}}
