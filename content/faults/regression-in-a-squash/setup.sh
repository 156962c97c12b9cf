# The regression and an innocent look-alike are made on the feature's branch, so main gets them all in one commit.
on_squashed_branch() {
  pick first_on_branch "$bug" "$lookalike"
  if [[ $first_on_branch == "$lookalike" ]]; then change "$lookalike"; fi
  change "$bug"
  value original "$(git rev-parse --short=8 HEAD)"
  if [[ $first_on_branch == "$bug" ]]; then change "$lookalike"; fi
}
note_first_bad() { value first_bad "$squash_id"; }
