# As on many real servers, a refusal names the rule that was broken, and not the commit.

declined() { refuse "policy: $1
policy: push declined. Each new commit is checked, and only the first broken rule is reported."; }

check_push() {
  [[ $repository == "$project" && $3 ]] || return 0
  local commits commit tree
  commits=$(git rev-list --reverse --topo-order "$3" --not --all)
  [[ $commits ]] || return 0
  if (($(wc -l <<<"$commits") > 60)); then declined 'a push may bring at most 60 new commits'; fi

  # grep must read to the end. With -q it could close the pipe early, and Git's failure would hide the match.
  if [[ $(git log --no-walk --format='%ae%n%ce' $commits | grep -civ '@example\.com$') != 0 ]]; then
    declined 'identity check failed (an address from outside the company)'
  fi
  if [[ $(git log --no-walk --format=%B --patch --text -m --no-renames $commits | grep -caE 'dpl_live_[0-9a-f]{32}') != 0 ]]; then
    declined 'secret scan failed (a live deploy token)'
  fi
  for commit in $commits; do
    tree=$(git rev-parse "$commit^{tree}")
    [[ $passed_trees != *$tree* ]] || continue
    passes "$commit" "$test" || declined "test run failed ($test)"
    remember passed_trees "$passed_trees $tree"
  done
}
