# With -q, grep would stop early, and the broken pipe could pass for "not found".
serves_key() {
  [[ $(git rev-list --objects --all "^$untouched" | cut -d ' ' -f 1 | git cat-file --batch | grep -acF -- "$key") != 0 ]]
}

# A colleague commits in a clone from before the rewrite, pulls, and pushes.
push_old_history() {
  local subject='Add a checklist for the first week' pulled
  # Whoever forces the commit away before fetching it can still get it by its id.
  git config uploadpack.allowAnySHA1InWant true
  checkout "$leak_branch"
  pulled="Merge branch '$leak_branch' of git.example.com:team/$project"
  git reset -q --hard "$stale_tip"
  as "$straggler"
  write "$late_path" '# Your first week' '' '1. Clone the repository, and run the tests.' \
    '2. Read the last month of the changelog.' "3. $late_text"
  commit "$subject"
  remember late_commit "$(git rev-parse HEAD)"
  if ! git merge -q --allow-unrelated-histories -X theirs -m "$pulled" "refs/remotes/origin/$leak_branch"; then
    git reset -q --hard
    git merge -q --allow-unrelated-histories -s ours -m "$pulled" "refs/remotes/origin/$leak_branch"
  fi
  git push -q origin "HEAD:refs/heads/$leak_branch"
  say "$straggler" "Sorry, I have only just seen the notice. My push to \`$leak_branch\` was rejected, so I pulled and pushed again. It is only one commit: \"$subject\"."
  say "$reporter" "For a moment the key was gone, and now the scanner finds it on \`origin\` again. Please get it out once more, and keep $straggler's work."
}

after_push() {
  local refs
  [[ $repository == "$project" ]] || return 0
  # This runs for each ref of a push, when all have been updated, so one look is enough.
  refs=$(git for-each-ref | git hash-object --stdin)
  [[ $refs != "${refs_seen:-}" ]] || return 0
  remember refs_seen "$refs"

  if happened old-history-pushed; then
    if ! git cat-file -e "refs/heads/$leak_branch:$late_path" && once late-work-missed; then
      say "$straggler" "My checklist is no longer on \`$leak_branch\`. Will you put it back? The server still has the commit: \`git fetch origin $late_commit\`."
    fi
  elif ! serves_key; then
    once old-history-pushed
    push_old_history
  fi
}
