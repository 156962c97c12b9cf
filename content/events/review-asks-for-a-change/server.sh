# Works out what the reviewer still wants. protected-main says it, if the branch merges and its tests pass.

request() {
  case $review_request in
  references) echo "Please add the line \`Refs: $review_ticket\` to the message of every commit on the branch, so that the tracker finds them." ;;
  one-commit) echo "Please make the branch a single commit, with \`$review_ticket\` in its subject, so that it is easy to pick for a release." ;;
  support-line) echo "Please add a line to \`$review_file\` that names \`$review_ticket\` and tells support what this changes. Create the file if it is not there." ;;
  esac
}

# Prints what a branch's tip lacks, or nothing if the request is met.
lacking() {
  local commits commit count
  case $review_request in
  references)
    # Merges are excused, unless the branch has nothing else.
    commits=$(git rev-list --no-merges --max-count=100 "refs/heads/main..$1")
    for commit in ${commits:-$1}; do
      git log -1 --format=%B "$commit" | grep -qiF "$review_ticket" && continue
      echo "The message of \`${commit:0:7}\` does not name the ticket."
      break
    done
    ;;
  one-commit)
    count=$(git rev-list --count "refs/heads/main..$1")
    if ((count > 1)); then
      echo "It has $count commits that \`main\` lacks."
    elif ! git log -1 --format=%s "$1" | grep -qiF "$review_ticket"; then
      echo "The subject of \`${1:0:7}\` does not name the ticket."
    fi
    ;;
  support-line)
    git cat-file blob "$1:$review_file" | grep -qiF "$review_ticket" || echo "It has no \`$review_file\` that names the ticket."
    ;;
  esac
}

check_push() {
  [[ $repository == "$project" && $1 == refs/heads/review/* && $3 ]] || return 0
  local name=objection_$3 lack= words=
  happened review-merged || lack=$(lacking "$3")
  if [[ $lack ]] && happened changes-requested; then
    words="I cannot merge this branch yet. $lack $(request)"
  elif [[ $lack ]]; then
    words="The tests pass on your branch, and I have filed it as $review_ticket. One thing before I merge it. $(request) Then push the branch again. It is yours, so you may force it."
  fi
  [[ $words == "${!name:-}" ]] || remember "$name" "$words"
}
