stage() {
  work_a_while
  git add -A
  date_objects
}

# Git writes the trees before it asks for a message, so a commit that is given up still leaves them.
give_up_commit() {
  stage
  GIT_EDITOR=true git commit -q 2>/dev/null || true
  date_objects
}

commit_steps 1 1
value start_id "$(git rev-parse --short=8 HEAD)"
next_morning
edit_steps 2 $((last_step - 1))
announce
write_plan 1
give_up_commit
next_morning
edits "$feature" "$last_step"
give_up_commit
colleague_pushes "$early"
next_morning
edits "$feature" "$follow_up"
warn_support
write_plan 2
give_up_commit
value tree_id "$(git rev-parse --short=8 "$(git write-tree)")"

# No tree has these, so they are blobs with no names.
next_morning
for draft in 3 4; do
  write_plan "$draft"
  stage
done
value blob_id "$(git rev-parse --short=8 ":$plan")"
try_cache
stage
later reset -q --hard

colleague_pushes "$late" noted
pull_main
