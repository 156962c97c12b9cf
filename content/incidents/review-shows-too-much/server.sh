# The reviewer sees only the list of commits. Whether any work is missing is for the learner to find out.

request_text() {
  case $request in
  fold) echo "Please squash \"$note_subject\" into \"$last_subject\", and keep the subject of the second. We should not announce it before it works." ;;
  ticket) echo "Please change its line in \`$notes\` to exactly \`$reviewed_note\`. Do it in the commit that adds the line, not in a new one." ;;
  esac
}

request_is_met() {
  local subjects
  subjects=$(git log --format=%s "refs/heads/main..$1" -- "$notes")
  case $request in
  fold) [[ $subjects == "$last_subject" ]] ;;
  ticket) [[ $subjects == "$note_subject" ]] && git cat-file blob "$1:$notes" | grep -qxF -- "$reviewed_note" ;;
  esac
}

review() {
  local count behind=
  count=$(git rev-list --count "refs/heads/main..$1")
  if ((count == 0)); then
    say "$reviewer" "The review is empty now: \`$feature_branch\` has no commit that \`main\` lacks."
    return
  fi
  if ! git merge-base --is-ancestor refs/heads/main "$1"; then
    behind=yes
    say Checks "\`$feature_branch\` is behind \`main\`. It must be on top of the latest \`main\` before it can be approved."
  fi
  if [[ $(git rev-list --merges "refs/heads/main..$1") ]]; then
    say "$reviewer" "I see a merge commit on \`$feature_branch\`. I need one straight line of commits."
  elif ((count > own_count)) && happened changes-requested; then
    say "$reviewer" "The review has grown to $count commits, and I asked for no new one. $(request_text)"
  elif ((count > own_count)); then
    say "$reviewer" "The review lists $count commits. That is still more than $owner and I expect, so I have not started on it."
  elif once changes-requested; then
    say "$reviewer" "Now I can read it, thank you. I have one request. $(request_text) Then push the branch again."
  elif ! request_is_met "$1"; then
    say "$reviewer" "My request is still open. $(request_text)"
  elif [[ $behind ]]; then
    say "$reviewer" "That is the change I asked for. I will approve it when it is on top of \`main\`."
  else
    say "$reviewer" "Approved. I cannot tell whether anything is missing, so I trust you on that. $owner will merge it."
  fi
}

after_push() {
  [[ $repository == "$project" && $3 ]] || return 0
  case $1 in
  "refs/heads/$feature_branch")
    git update-ref "refs/pull/$review_number/head" "$3"
    review "$3"
    ;;
  refs/heads/*) [[ $2 ]] || tell "${1#refs/heads/} is stored. The review follows only $feature_branch." ;;
  esac
}
