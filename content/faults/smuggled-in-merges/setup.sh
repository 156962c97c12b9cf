# Two of the base's own merges get the changes. They keep their message, people and dates.
smuggle() {
  local name
  back_to "$place"
  for name; do tamper "$name"; done
  GIT_COMMITTER_NAME=$(git log -1 --format=%cn) GIT_COMMITTER_EMAIL=$(git log -1 --format=%ce) \
  GIT_COMMITTER_DATE=$(git log -1 --format=%cI) git commit -q -a --amend --no-edit
  note_guilty "$1"
  if [[ $1 == step ]]; then
    value source_subject "$(git log -1 --format=%s)"
    value merger "$(git log -1 --format=%an)"
  else
    value second_merge "$(git log -1 --format='%h, "%s"')"
  fi
  replace_commit "$place"
}

merges=$(mainline --merges)
positions=
for ((n = tidy_at; n < rename_at; n++)); do
  if [[ $merges == *"${line[n]}"* ]]; then positions+=" $n "; fi
done
pick step_at $positions
pick rest_at ${positions/ $step_at / }
schedule "$step_at" smuggle step "$second_change"
schedule "$rest_at" smuggle "$third_change"
