# The lost changes lie between the feature's own commits, so no single range holds them.
shared_branch() {
  local n=1 lost
  for lost in $(lost_changes); do
    if ((n < withdrawn_count)); then change "$withdrawn" $((n++)); fi
    change "$lost"
  done
  while ((n <= withdrawn_count)); do change "$withdrawn" $((n++)); done
}

merge_feature "$kept_place" "$kept_branch" change "$kept"
withdraw shared_branch
loss=$withdrawal
value merge "$(git log --first-parent --merges -1 --format=%h -F --grep="Merge branch '$withdrawn_branch'" main)"
