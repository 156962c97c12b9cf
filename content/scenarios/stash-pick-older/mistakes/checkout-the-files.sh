# misses: work-restored
# scores: 33%
# Undoes the later commit's change, and leaves the new file behind.
for entry in $(git stash list --format=%gd); do
  if git stash show --patch "$entry" | grep -F '2**attempt'; then wanted=$entry; fi
done
git checkout "$wanted" -- .
