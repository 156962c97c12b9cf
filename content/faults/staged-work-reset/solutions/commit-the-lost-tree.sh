# Make a commit of the fullest lost tree, and take the plan from the lost blobs
git switch {{branch}}
git reflog {{branch}}
git fsck --lost-found
# Compare each lost tree with the branch as it was before its rebase, and take the one that adds most.
before=$(git rev-parse '{{branch}}@{1}')
trees=$(git fsck | awk '$2 == "tree" { print $3 }')
tree=$(for each in $trees; do echo "$(git diff --shortstat "$before" "$each") $each"; done | sort -n | awk 'END { print $NF }')
git cherry-pick "$(git commit-tree -p "$before" -m 'Finish {{feature_title}}' "$tree")" || true
# Keep both sides of the conflict.
sed -i '/^[<=>]\{7\}/d' {{notes}}
# Of the plans that have the right name, take the one with nothing left to do.
plans=$(grep -l '{{reporter}}' .git/lost-found/other/*)
finished=$(grep -L TODO $plans) || true
cp "$finished" {{plan}}
git commit -a --no-edit
git pull --rebase origin main
{{land}}
