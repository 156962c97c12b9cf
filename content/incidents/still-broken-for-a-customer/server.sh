is_release() { [[ $1 == refs/tags/v[0-9]* ]]; }
commit_of() { git rev-parse -q --verify "$1^{commit}"; }

# require_fix TAG OBJECT CHECK REPRO RIGHT: the tests and the check run together, because a second sandbox is slow.
require_fix() {
  if passes "$2" "$test && $(printf 'bash -c %q' "$3")"; then return 0; fi
  passes "$2" "$test" || refuse "$1 is not published: its tests fail. Run \`$test\`."
  refuse "$1 is not published: it lacks all or part of the fix. \`$4\` must print \`$5\`, and similar cases must be right too."
}

# A tag cannot be taken back, so one that is plainly wrong is refused before it is published.
check_push() {
  local tag=${1#refs/tags/} file
  if ! is_release "$1" || [[ $2 ]] || happened tag-moved; then return 0; fi
  if [[ $(git cat-file -t "$3") != tag ]] || ! commit_of "$3"; then
    refuse "$tag is not published: a release needs an annotated tag of a commit."
  fi
  for file in "$version_file" "$changelog"; do
    git grep -qwF -e "${tag#v}" "$3" -- "$file" || refuse "$tag is not published: its $file does not have the version ${tag#v}."
  done
  [[ $tag == "${new_tag%.*}".* ]] || return 0
  git merge-base --is-ancestor "$line_tip" "$3" || refuse "$tag is not published: it must be made from the tip of $line."
  if ! commit_of "refs/tags/$new_tag"; then
    [[ $tag == "$new_tag" ]] || refuse "$tag is not published: the next release of this series is $new_tag."
    require_fix "$tag" "$3" "$bug_check" "$bug_repro" "$bug_right"
  elif ! commit_of "refs/tags/$second_tag"; then
    [[ $tag == "$second_tag" ]] || refuse "$tag is not published: the next release of this series is $second_tag."
    require_fix "$tag" "$3" "$late_check" "$late_repro" "$late_right"
  fi
}

merge_late_fix() {
  checkout main
  git checkout -q --detach
  change "$late"
  change "$late_tidying"
  local tip
  tip=$(git rev-parse HEAD)
  git checkout -q main
  as "$late_author"
  git merge -q --no-ff -m "Merge branch '$late_branch'" "$tip"
  git push -q origin main
}

after_push() {
  is_release "$1" || return 0
  if [[ $2 ]]; then
    if [[ $3 && $(commit_of "$2") == "$(commit_of "$3")" ]]; then return 0; fi
    once tag-moved || return 0
    say "$releaser" "\`${1#refs/tags/}\` was already published, and has just been moved or deleted. People who have it will keep the old one."
  elif [[ $1 == "refs/tags/$new_tag" ]] && once released; then
    merge_late_fix
    say "$late_author" "\`$new_tag\` is already published, so my fix is a minute too late for it. The same customer has reported a second bug.

$late_symptom

I have just merged \`$late_branch\` into \`main\`. With it, \`$late_repro\` prints \`$late_right\`. The last commit of that branch is only tidying. Please bring the fix to \`$line\`, and release \`$second_tag\`. I will look after the other series."
  elif [[ $1 == "refs/tags/$second_tag" ]] && once released-again; then
    say "$reporter" "\`$second_tag\` is published. I will tell the customer."
  fi
}
