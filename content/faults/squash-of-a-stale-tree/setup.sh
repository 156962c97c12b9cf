place=$(moved "$kept_place")
back_to "$place^"
# This one survives, so the loss does not simply begin where the planted work does.
draw survivor chore
change "$survivor"
fork=$(git rev-parse HEAD)
for lost in $(lost_changes); do change "$lost"; done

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
