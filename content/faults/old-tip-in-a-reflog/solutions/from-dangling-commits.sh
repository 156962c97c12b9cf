# Ask fsck for lost tips, and merge the present main into the one that has the feature
for tip in $(git fsck --no-reflogs | awk '/^dangling commit/ { print $3 }'); do
  if git log --format=%s "main..$tip" | grep -F "'{{feature_branch}}'"; then git branch rescue "$tip"; fi
done
git switch rescue
git merge --no-edit main
{{land}}
