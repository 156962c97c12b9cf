# Two merges record a branch and take none of it. A third is empty for a good reason. One step of the feature is only in a
# merge of main into its branch, so copying its ordinary commits is not enough.
draw twice chore
pick fix_comes first second

drop_fix() {
  on_branch "$other_branch" change "$other"
  merge_in "$other_branch" -s ours
  id_value dropped_fix
  git branch -q -D "$other_branch"
}

merge_what_was_picked() {
  on_branch "$twice" change "$twice"
  as "$merger"
  tick
  git cherry-pick "$twice" >/dev/null
  merge_in "$twice"
  id_value harmless_merge
  git branch -q -D "$twice"
}

catch_up() {
  as "$feature_author"
  git merge -q --no-ff --no-commit "$here^" >/dev/null 2>&1
  edits "$feature" $((feature_count - 1))
  commit "Merge branch 'main' into $feature_branch"
  id_value amended_merge
  change "$feature" "$feature_count"
}

at "$place3"
on_branch "$feature_branch" feature_commits 1 $((feature_count - 2))
if [[ $fix_comes == first ]]; then drop_fix; else merge_what_was_picked; fi
insert_before "$here"

at "$place4"
on_branch "$feature_branch" catch_up
if [[ $fix_comes == first ]]; then merge_what_was_picked; else drop_fix; fi
insert_before "$here"

at "$place5"
merge_in "$feature_branch" -s ours
id_value dropped_feature
insert_before "$here"
