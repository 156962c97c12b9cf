# The branch also carries a fix and a regression. It is merged, reverted for the regression, repaired and merged again.
draw bug regression
pick_person reverter "$feature_author"
pick_number bug_after 1 $((feature_count - 1))
pick_number other_after 1 $((feature_count - 1))
pick revert_subject "Revert \"Merge branch '$feature_branch'\"" 'Go back to the code that worked' 'Back out a merge until it is fixed'
missing_commits=$((feature_count - 1))

first_round() {
  local n
  for ((n = 1; n < feature_count; n++)); do
    change "$feature" "$n"
    if ((n == other_after)); then change "$other"; fi
    if ((n == bug_after)); then
      change "$bug"
      id_value bug_commit
    fi
  done
}

second_round() {
  git revert --no-commit "$bug_commit" >/dev/null
  as "$feature_author"
  commit "Revert \"$bug_subject\"

This was the fault that we saw on main. The rest of the branch does not need it."
  id_value bug_undone
  change "$feature" "$feature_count"
}

at "$place3"
on_branch "$feature_branch" first_round
merge_in "$feature_branch"
id_value first_merge
insert_before "$here"

at "$place4"
git revert --no-commit -m 1 "$first_merge" >/dev/null
as "$reverter"
commit "$revert_subject

$(fold -s -w 72 <<<"$bug_symptom" | sed 's/ *$//')

It began with a recent merge, so I have taken all of that out. The branch
can be merged again when it has been fixed."
id_value backed_out
insert_before "$here"

at "$place5"
on_branch "$feature_branch" second_round
merge_in "$feature_branch" -X ours
id_value second_merge
insert_before "$here"
