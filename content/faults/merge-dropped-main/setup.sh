place=$(moved "$kept_place")
back_to "$place^"
for ((n = 1; n < kept_count; n++)); do change "$kept" "$n"; done
branch=$(git rev-parse HEAD)

# The other fix arrives on a branch, and its tests are added in the merge. So the ordinary commits do not hold all that is lost.
merge_other_with_tests() {
  local before tip n
  before=$(git rev-parse HEAD)
  for ((n = 1; n <= other_count; n++)); do
    change "$other" "$n"
    git restore --staged --source="$before" "*$tests/*"
    (as "$other_author" && git commit -q --amend --no-edit)
  done
  tip=$(git rev-parse HEAD)
  git checkout -q --detach "$before"
  as "$reviewer"
  git merge -q --no-ff --no-commit "$tip" 2>/dev/null
  commit "Merge branch '$other_branch'

The fix came without tests, so I added them while merging."
}

# Meanwhile on main.
git checkout -q --detach "$place^"
for lost in $(lost_changes); do
  if [[ $lost == "$other" ]]; then merge_other_with_tests; else change "$lost"; fi
done
trunk=$(git rev-parse HEAD)

git checkout -q --detach "$branch"
as "$kept_author"
tick
git merge -q -s ours -m "Merge branch 'main' into $kept_branch" "$trunk"
bad_merge=$(git rev-parse HEAD)
change "$kept" "$kept_count"
branch=$(git rev-parse HEAD)

git checkout -q --detach "$trunk"
merge_in "$branch" "$kept_branch"
loss=$(git rev-parse HEAD)
insert_before "$place"

withdraw change "$withdrawn"
value bad_merge "$(short_id "$bad_merge")"
