# See which machine is on a branch, give that branch another name, and merge it
for machine in ~/builders/build-*; do
  if git -C "$machine" symbolic-ref HEAD; then wrong=$machine; fi
done
git -C "$wrong" branch -m fix-after-release
git -C "$wrong" push -u origin fix-after-release
git push origin :refs/heads/{{last_tag}}
git fetch --prune
git merge --no-edit origin/fix-after-release
git push origin main
{{land}}
