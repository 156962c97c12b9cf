# Compare the machines' settings, merge the replacement into main, and stop fetching such refs
diff ~/builders/build-1/.git/config ~/builders/build-2/.git/config || true
for machine in ~/builders/build-*; do
  if git -C "$machine" config --unset remote.origin.fetch replace; then wrong=$machine; fi
done
ref=$(git -C "$wrong" for-each-ref --format='%(refname)' refs/replace)
git -C "$wrong" update-ref -d "$ref"
git fetch origin "$ref"
git merge -m 'Merge the fix that was patched into {{last_tag}}' FETCH_HEAD
git push origin main
{{land}}
