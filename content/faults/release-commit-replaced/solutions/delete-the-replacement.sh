# Find the replace ref, save the fix that it hides, and delete it on the machine and on origin
# The commit is the same on both machines, but its tree is not
git -C ~/builders/build-1 rev-parse HEAD 'HEAD^{tree}'
git -C ~/builders/build-2 rev-parse HEAD 'HEAD^{tree}'
for machine in ~/builders/build-*; do
  if [ -n "$(git -C "$machine" replace -l)" ]; then wrong=$machine; fi
done
commit=$(git -C "$wrong" replace -l)
git -C "$wrong" --no-replace-objects diff-tree -p "$commit" "refs/replace/$commit" | git apply --3way
git commit -m 'Bring in the fix that was patched into {{last_tag}}'
git push origin main
git push origin --delete "refs/replace/$commit"
git -C "$wrong" replace -d "$commit"
{{land}}
