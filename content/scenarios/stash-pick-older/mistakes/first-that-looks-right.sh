# misses: edit-restored
# scores: 0%
# This go also waits longer each time, but has no test.
for entry in $(git stash list --format=%gd); do
  if git stash show --patch "$entry" | grep -F '3**attempt'; then wanted=$entry; fi
done
git stash apply "$wanted"
