# Notes the event review-merged at the first merge. Another script can hold a branch back: its check_push remembers the
# reviewer's words as objection_ID, where ID is the commit that is pushed. Saying them notes the event changes-requested.

check_push() {
  [[ $repository == "$project" && $1 == refs/heads/main ]] || return 0
  refuse 'main is protected: nobody can push to it, force it or delete it. Push a branch whose name begins with review/, and it will be tested, reviewed and merged.'
}

# Merges a commit into the clone's main. If it cannot, it says why and fails.
try_merge() {
  local branch=$1 tip=$2 conflicts
  if ! git merge-base HEAD "$tip" >/dev/null; then
    say Checks "\`$branch\` shares no history with \`main\`. Start it from \`main\`, and push it again."
    return 1
  fi
  if git merge -q --no-ff -m "Merge branch '$branch'" "$tip"; then return 0; fi
  conflicts=$(git diff --name-only --diff-filter=U | awk 'NR <= 5 { printf "%s`%s`", (NR > 1 ? ", " : " in "), $0 }')
  say Checks "\`$branch\` conflicts with \`main\`$conflicts. Bring it up to date with \`main\`, and push it again."
  return 1
}

review() {
  local branch=$1 tip=$2 objection=objection_$2
  if git merge-base --is-ancestor "$tip" refs/heads/main; then
    say Checks "\`$branch\` has no commit that \`main\` lacks, so there is nothing to review."
    return
  fi
  checkout main
  as "$reviewer"
  try_merge "$branch" "$tip" || return 0
  if git diff --quiet HEAD^ HEAD; then
    say Checks "Merging \`$branch\` would change no file on \`main\`, so there is nothing to review."
  elif ! passes HEAD "$test"; then
    say Checks "\`$test\` fails when \`$branch\` is merged with \`main\`. Push to the branch again when it passes. The output ended:
$(tail -n 12 <<<"$output")"
  elif [[ ${!objection:-} ]]; then
    once changes-requested || true
    say "$reviewer" "${!objection}"
  else
    git push -q origin HEAD:refs/heads/main
    once review-merged || true
    say "$reviewer" "The tests pass, so I have merged \`$branch\` into \`main\`. If there is more to come, push it for review in the same way."
  fi
}

after_push() {
  [[ $repository == "$project" && $3 ]] || return 0
  case $1 in
  refs/heads/review/*) review "${1#refs/heads/}" "$3" ;;
  refs/heads/*) [[ $2 ]] || tell "${1#refs/heads/} is stored. Only a branch whose name begins with review/ is reviewed and merged." ;;
  esac
}
