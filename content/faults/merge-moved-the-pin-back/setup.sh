library_history() {
  steps 1 $((third - 2))
  seen=${at[third - 2]}
  git checkout -q --detach
  steps $((third - 1)) "$third"
  pins[2]=${at[third]}
  # The review branch was rebased as it was merged, a little before the next step.
  git checkout -q main
  steps $((third - 1)) "$third" $((dates[third + 1] - dates[third] - 600))
  steps $((third + 1)) "$last_step"
}

last_update() { update "${at[third]}" "${pins[3]}"; }

last_merge() {
  git merge -q --no-ff --no-commit "$1" 2>/dev/null
  git update-index --cacheinfo "160000,${pins[2]},$library_path"
  commit "Merge branch '$feature_branch'"
}

on_the_machine() { git update-ref -m 'fetch: storing head' refs/remotes/origin/small-fixes "${pins[2]}"; }
