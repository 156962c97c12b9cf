place=$(moved "$kept_place")
back_to "$place^"
# The branch begins with this change, and main then reverts it. So the squash brings something back, as well as losing work.
draw early chore
change "$early"
fork=$(git rev-parse HEAD)
unwanted=$fork
pick_number revert_after 1 3
n=0
for lost in $(lost_changes); do
  change "$lost"
  ((++n == revert_after)) || continue
  git revert --no-commit "$unwanted" >/dev/null
  as "$early_author"
  commit "Revert \"$early_subject\"

I pushed this before we had discussed it, and the team does not want it."
done

# The branch also had a wanted change near one of the fixes, so the squash cannot be undone file by file.
git read-tree -u --reset "$fork"
draw folded chore "$other"
[[ $folded_path == "$other_path" ]] || draw folded chore "$other"
edits "$kept"
edits "$folded"
nearby+=" $folded"
as "$kept_author"
commit "Add $kept_title

$(printf '%s\n' "$kept_subjects" "$folded_subject" | sed 's/^/* /')"
loss=$(git rev-parse HEAD)
insert_before "$place"

withdraw change "$withdrawn"
value fork "$(short_id "$fork")"
