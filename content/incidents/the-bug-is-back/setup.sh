# Every fault loses the same three things: the reported fix (bug), another fix (other) and a chore (small). Every history
# also has a feature that must stay (kept), and one that was reverted on purpose (withdrawn). A fault sets $loss
# to the commit at which main lost them. If that commit also brought back one that had been reverted, it sets $unwanted to it.

# draw_apart NAME KIND AUTHOR…: draws a change by none of those authors, so that a name is a fair clue.
draw_apart() {
  local author=$1_author
  draw "$1" "$2"
  while [[ "|${*:3}|" == *"${!author}"* ]]; do draw "$1" "$2"; done
}

# merge_in COMMIT BRANCH: the reviewer merges it into HEAD.
merge_in() {
  as "$reviewer"
  tick
  git merge -q --no-ff -m "Merge branch '$2'" "$1"
}

# Prints the three lost changes, in an order that the seed chooses.
lost_changes() {
  case $order in
  1) echo "$bug" "$small" "$other" ;;
  2) echo "$other" "$bug" "$small" ;;
  3) echo "$small" "$other" "$bug" ;;
  4) echo "$other" "$small" "$bug" ;;
  esac
}

# merge_feature PLACE BRANCH COMMAND…: the command makes the branch's commits, and the branch is merged before PLACE.
merge_feature() {
  local place tip
  place=$(moved "$1")
  back_to "$place^"
  "${@:3}"
  tip=$(git rev-parse HEAD)
  git checkout -q --detach "$place^"
  merge_in "$tip" "$2"
  insert_before "$place"
}

# withdraw COMMAND…: merges the withdrawn feature's branch, with the commits that the command makes, and later reverts it.
withdraw() {
  local place merge
  merge_feature "$withdrawn_place" "$withdrawn_branch" "$@"
  merge=$(git rev-parse "$(moved "$withdrawn_place")^")
  place=$(moved "$revert_place")
  back_to "$place^"
  git revert --no-commit -m 1 "$merge" >/dev/null
  as "$reverter"
  commit "Revert \"Merge branch '$withdrawn_branch'\"

We have decided not to ship $withdrawn_title.
$withdrawn_reason"
  withdrawal=$(git rev-parse HEAD)
  insert_before "$place"
}

# Later work in the same files, so that an old copy of a file is no repair.
later_work() {
  local place fix
  place=$(moved "$1")
  shift
  back_to "$place^"
  for fix; do
    [[ $(changes chore "$fix") ]] || continue
    draw later chore "$fix"
    change "$later"
    nearby+=" $later"
  done
  insert_before "$place"
}

short_id() { git rev-parse --short=10 "$(moved "$1")"; }

draw bug fix
draw other fix
draw_apart withdrawn feature "$bug_author" "$other_author"
draw_apart kept feature "$bug_author" "$other_author"
draw_apart small chore "$withdrawn_author"
pick_person reporter "$bug_author"
pick_person reviewer "$bug_author" "$reporter"
pick_person reverter "$bug_author" "$other_author" "$small_author"
pick order 1 2 3 4
pick withdrawn_reason \
  'Nobody has time to support it, so it stays out.' \
  'The people who asked for it now want something different.' \
  'It needs a new design, and must not come back as it is.'

# All places are chosen first, so that none falls inside planted work.
pick_commit kept_place 10 60
pick_commit withdrawn_place 5 45
pick_commit revert_place 50 68
pick_commit later_place 70 82
pick_commit latest_place 84 98

# The base's own reverts were deliberate too.
reverts=$(git log --no-merges --format='%H %s' "$first_tag..main" | awk 'tolower($2) ~ /^revert/ { print $1 }')

nearby=
unwanted=
plant
later_work "$later_place" "$bug" "$other"
later_work "$latest_place" "$other" "$bug"

value loss "$(short_id "$loss")"
value withdrawal "$(short_id "$withdrawal")"
commits_of() { git log --reverse --format=%h -F --grep="$1" --author="$2" "$first_tag..main" | xargs; }
value bug_commits "$(commits_of "$bug_subjects" "$bug_author")"
value other_commits "$(commits_of "$other_subjects" "$other_author")"
value small_commit "$(commits_of "$small_subjects" "$small_author")"
value later_commit "$(commits_of "$later_subjects" "$later_author")"

mark window "$first_tag^{commit}"
git checkout -q --detach main
if [[ $unwanted ]]; then
  mark with-unwanted
  git revert --no-edit "$unwanted" >/dev/null
  mark without-unwanted
fi
wanted=$(git rev-parse HEAD)
mark old-main
mark without-withdrawn
edits "$withdrawn"
for revert in $reverts; do git diff "$revert" "$revert^" | git apply 2>/dev/null || true; done
commit 'With withdrawn work'
mark with-withdrawn
git checkout -q --detach "$first_tag"
for name in $nearby; do edits "$name"; done
commit 'With nearby work'
mark nearby
git checkout -q --detach "$wanted"
edits "$small"
commit 'With the small change'
mark with-small
git checkout -q --detach "$wanted"
edits "$bug"
edits "$other"
git add "*$tests/*"
git commit -q -m 'With tests'
mark with-tests
git reset -q --hard
git clean -qfd
git checkout -q main

say "$bug_author" "I did fix this, and I saw it work on \`main\`. Could somebody have force-pushed over it?"
