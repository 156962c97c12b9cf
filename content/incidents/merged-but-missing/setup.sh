# Every fault keeps a feature and a fix (other) from main, between place3 and place5, and leaves the feature's branch for this
# script to delete. Around that, one feature is squashed into main and withdrawn, and another (kept) is merged as it should be.
# The past is changed from the oldest place to the newest, so a planted commit keeps its id.

# at PLACE: goes back to just before it. "insert_before $here" keeps what is then made.
at() {
  here=$(moved "$1")
  back_to "$here^"
}

# on_branch NAME COMMAND…: runs the command on that branch, which starts here if it is new.
on_branch() {
  local from
  from=$(git rev-parse HEAD)
  git checkout -q "$1" -- 2>/dev/null || git checkout -q -b "$1"
  "${@:2}"
  git checkout -q --detach "$from"
}

# merge_in BRANCH [OPTION…]: merges it into HEAD.
merge_in() {
  as "$merger"
  tick
  git merge -q --no-ff -m "Merge branch '$1'" "${@:2}" "$1" >/dev/null
}

# feature_commits FROM TO
feature_commits() {
  local n
  for ((n = $1; n <= $2; n++)); do change "$feature" "$n"; done
}

id_value() { value "$1" "$(git rev-parse --short=10 "${2:-HEAD}")"; }

draw feature feature+
draw withdrawn feature
draw kept feature
draw other fix
pick_person reporter "$feature_author"
pick_person reviewer "$feature_author" "$reporter"
pick_person merger "$feature_author" "$other_author"
pick withdrawn_reason \
  'The trial showed that nobody uses it, and it would be one more thing to support.' \
  'We have agreed to solve this in another way.' \
  'It promises more than we can keep correct.'
missing_commits=$feature_count
# The first file that the feature adds. Its first path can be a file that main already has.
value feature_file "$(for path in $feature_paths; do [[ -e $path ]] || echo "$path"; done | head -1)"

pick_number start 20 55
n=0
for offset in 0 5 10 15 20 28 38; do
  n=$((n + 1))
  pick_commit "place$n" $((start + offset)) $((start + offset + 2))
done

at "$place1"
on_branch "$withdrawn_branch" change "$withdrawn"
at "$place2"
edits "$withdrawn"
as "$withdrawn_author"
commit "Add $withdrawn_title

Squashed from $withdrawn_branch:

$(sed 's/^/* /' <<<"$withdrawn_subjects")"
id_value squash
insert_before "$here"

plant
id_value feature_tip "$feature_branch"

at "$place6"
git revert --no-commit "$squash" >/dev/null
as "$withdrawn_author"
commit "Revert \"Add $withdrawn_title\"

The team has withdrawn this feature.
$withdrawn_reason"
id_value withdrawal
insert_before "$here"

# Later work in the same files, so that old copies of them are no repair.
at "$place7"
on_branch "$kept_branch" change "$kept"
if [[ $(changes chore "$other") ]]; then
  draw later chore "$other"
  change "$later"
fi
merge_in "$kept_branch"
insert_before "$here"
git branch -q -D "$feature_branch" "$kept_branch"

mark window "$first_tag^{commit}"
mark old-main main

git checkout -q --detach main
if [[ ${bug:-} ]]; then change "$bug"; fi
mark with-bug

git checkout -q --detach main
edits "$other"
commit 'With the fix'
mark with-other

git checkout -q --detach main
for ((n = 1; n <= missing_commits; n++)); do edits "$feature" "$n"; done
commit 'With the feature'
mark with-feature

# On top of the wanted work, because that can add the same line to a file that they share.
edits "$other"
commit 'With all that is wanted'
mark without-withdrawn
edits "$withdrawn"
commit 'With the withdrawn feature'
mark with-withdrawn
git checkout -q main

say "$feature_author" "It worked on my branch, and I was told that it had been merged. I have no copy left. Could it be a setting that nobody turned on?"
