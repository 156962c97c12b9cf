# Two stretches fail the tests, with a good commit between them. Commits about something else begin both, and end the first.
pick typo ':wq' 'git status' 'git add -p' ':x'
pick_number typo_in 2 "$first_count"
pick_number typo_out 1 $((second_count - 2))
value early_test "$(tr ' ' '\n' <<<"$bug_paths" | grep -vxF "$bug_path")"

git checkout -q --detach main
edits "$bug"
mv "$early_test" "$TMPDIR/early-test"
git reset -q --hard

test_too_early() {
  if [[ $1 == "$second:$second_count" ]]; then write "$early_test" <"$TMPDIR/early-test"; fi
}

slip() {
  test_too_early "$1"
  case $1 in
  "$first:$typo_in") append "$core" "$typo" ;;
  "$second:$typo_out") git checkout -q origin/main -- "$core" ;;
  esac
}

# The test may also stay where it is, if the fix moves in front of it.
series test_too_early
mark test-left
git checkout -q main

finish() {
  value typo_commit "$(id_of "$first:$typo_in")"
  value typo_gone "$(id_of "$second:$typo_out")"
  value test_commit "$(id_of "$second:$second_count")"
  value fix_commit "$(id_of "$bug:1")"
}
