place=$(moved "$kept_place")
back_to "$place^"
for ((n = 1; n < kept_count; n++)); do change "$kept" "$n"; done
branch=$(git rev-parse HEAD)

# Meanwhile on main. One of the fixes arrives on a branch of its own.
git checkout -q --detach "$place^"
pick on_a_branch "$bug" "$other"
for lost in $(lost_changes); do
  before=$(git rev-parse HEAD)
  change "$lost"
  [[ $lost == "$on_a_branch" ]] || continue
  tip=$(git rev-parse HEAD)
  git checkout -q --detach "$before"
  merge_in "$tip" "$(about "$lost" branch)"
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
