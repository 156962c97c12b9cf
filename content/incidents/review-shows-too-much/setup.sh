# The branch's own commits are a side change, a feature, a line that announces it, and a helper's follow-up. Every history
# also has a squash merge on main, and a branch "staging" that was rebuilt since $old_staging. A fault builds the
# branch, calls main_moves on the way, and sets stray_note to a line that a careless resolution would leave in the notes.

# commit_as WHO MESSAGE: commits in working hours.
commit_as() {
  local now=${GIT_AUTHOR_DATE% *}
  if ((now % 86400 > 56000)); then tick $((86400 - now % 86400 + 26000 + now % 1800)); fi
  now=${GIT_AUTHOR_DATE% *}
  if ((now / 86400 % 7 == 2)); then tick 172800; fi
  as "$1"
  commit "$2"
}

# written_by WHO CHANGE [N]: makes one commit of a spare change.
written_by() {
  edits "$2" "${3:-1}"
  commit_as "$1" "$(about "$2" "${3:-1}.message")"
}

# announce WHO TITLE [SUFFIX]
announce() {
  append "$notes" "- New: $2${3:-}"
  commit_as "$1" "docs: announce $2"
}

# whole_feature NAME [SUFFIX]: makes the commits of a feature that was drawn, and announces it.
whole_feature() {
  local n author=$1_author count=$1_count title=$1_title
  for ((n = 1; n <= ${!count}; n++)); do written_by "${!author}" "${!1}" "$n"; done
  announce "${!author}" "${!title}" "${2:-}"
}

# chore NAME [WHO]: draws a chore and commits it.
chore() {
  local author=$1_author
  draw "$1" chore
  written_by "${2:-${!author}}" "${!1}"
}

# own STEP…: makes the branch's own commits.
own() {
  local step
  for step; do
    case $step in
    tidy) written_by "$owner" "$tidy" ;;
    note) announce "$owner" "$feature_title" "$note_suffix" ;;
    follow-up) written_by "$helper" "$feature" "$feature_count" ;;
    *) written_by "$owner" "$feature" "$step" ;;
    esac
  done
}

# merge_as WHO COMMIT MESSAGE
merge_as() {
  git merge -q --no-ff --no-commit "$2" >/dev/null 2>&1
  commit_as "$1" "$3"
}

# squash NAME NUMBER: squashes HEAD into main as a review page does, and keeps its commits under refs/pull.
# The message is only the title. A list of the squashed subjects would show where a parent branch ends.
squash() {
  local tip author=$1_author title=$1_title
  tip=$(git rev-parse HEAD)
  git update-ref "refs/pull/$2/head" "$tip"
  git checkout -q main
  git merge -q --squash "$tip" >/dev/null 2>&1
  commit_as "${!author}" "Add ${!title} (#$2)"
}

main_moves() {
  git checkout -q main
  chore meanwhile
  git checkout -q --detach
  whole_feature landed
  squash landed $((review_number + 2))
}

draw feature feature
draw landed feature
draw staged feature
draw tidy chore
value owner "$feature_author"
pick_person helper "$owner"
pick_person reviewer "$owner" "$helper"
pick_number review_number 310 480
value notes "$docs/next-release.md"
note_suffix=
last_step=$((feature_count - 1))
later_steps=
for ((n = 2; n < last_step; n++)); do later_steps+=" $n"; done

# Every feature adds its line at the end of the notes. This settles those conflicts in set-up only.
write .git/info/attributes "$notes merge=union"
write "$notes" '# In the next release' '' 'Add a line when you build something that users will notice.' ''
append "$notes" '- Changed: clearer documentation throughout'
commit_as "$reviewer" 'docs: collect the news for the next release'
fork=$(git rev-parse HEAD)

git checkout -q --detach
chore staged_first
whole_feature staged
chore staged_second
chore staged_third "$helper"
chore staged_last "$owner"
old_staging=$(git rev-parse HEAD)

plant
git update-ref "refs/pull/$review_number/head" "$feature_branch"
mark old-branch "$feature_branch"

git checkout -q main
chore latest
git checkout -q -b staging
as "$reviewer"
tick
git cherry-pick "$fork..$old_staging" >/dev/null
value others "$(git show-ref --heads --tags | awk -v own="refs/heads/$feature_branch" '$2 != own && $2 != "refs/heads/main"')"
mark old-main main

git checkout -q --detach main
edits "$tidy"
edits "$feature"
commit 'The work, without its line in the notes'
mark work

git checkout -q --detach main
own tidy 1 note $later_steps "$last_step" follow-up
mark wanted
value own_count $((feature_count + 2))

value note_subject "docs: announce $feature_title"
value last_subject "$(about "$feature" "$last_step.message" | head -1)"
value reviewed_note "- New: $feature_title ($ticket-$((review_number + 300)))"
pick request fold ticket
git checkout -q --detach main
case $request in
fold)
  own tidy 1 $later_steps
  append "$notes" "- New: $feature_title"
  own "$last_step" follow-up
  quoted=$(sed "s/'/'\\\\''/g" <<<"$last_subject")
  value review_change "# The reviewer wants the announcement squashed into a later commit.
note=\$(git log -1 --format=%h -- $notes)
target=\$(git log -1 --format=%h -F --grep='$quoted')
GIT_SEQUENCE_EDITOR=\"sed -i -e '/^pick \$note/{s/^pick/fixup/;h;d;}' -e '/^pick \$target/G'\" git rebase -i origin/main"
  ;;
ticket)
  note_suffix=${reviewed_note#"- New: $feature_title"}
  own tidy 1 note $later_steps "$last_step" follow-up
  value review_change "# The reviewer wants the ticket in the announcement, in the commit that adds it.
sed -i '\$s/\$/$note_suffix/' $notes
git commit -a --fixup=\"\$(git log -1 --format=%h -- $notes)\"
git rebase -i --autosquash origin/main"
  ;;
esac
mark reviewed
git checkout -q main

say "$helper" "Is it not just out of date? I would rebase it on \`main\` and see what is left."
