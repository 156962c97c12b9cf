# Draw all the lost commits, and merge the newest code with the newest documents
git reflog
lost=$(git fsck --unreachable | awk '$2 == "commit" { print $3 }')
git log --graph --format='%h %ci %s' $lost --not --all
# There are two lines of work. Take the newest commit that changed the notes, and the newest that changed the plan.
code=$(git log -1 --format=%H $lost --not --all -- {{notes}})
documents=$(git log -1 --format=%H $lost --not --all -- {{plan}})
git switch --create {{branch}} "$code"
git merge --no-edit "$documents"
git pull --no-rebase origin main || true
# Keep both sides of the conflict.
sed -i '/^[<=>]\{7\}/d' {{notes}}
git commit -a --no-edit
{{land}}
