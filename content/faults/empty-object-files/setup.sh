# The crash took what was written last. Each object has exactly one other source: the new file is on disk, the trees
# are in the index, and the fetched file is on the server.
value new_file "$(git diff-tree -r --name-only --no-commit-id HEAD | head -n 1)"
lost=$(git rev-list --objects --no-object-names HEAD^..HEAD | sed 1d)
for id in $lost $(git rev-parse "origin/main:$fetched_path"); do
  file=.git/objects/${id:0:2}/${id:2}
  chmod u+w "$file"
  : >"$file"
  chmod u-w "$file"
done
fill_with_zeros ".git/refs/heads/$branch"

# The last commit never reached the reflogs, so they end one commit too early.
for log in .git/logs/HEAD ".git/logs/refs/heads/$branch"; do
  write "$log" "$(sed '$d' "$log")"
done
