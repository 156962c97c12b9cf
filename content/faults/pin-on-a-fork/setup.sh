fork_name=opskit-$(tr '[:upper:]' '[:lower:]' <<<"${updater%% *}")

library_history() {
  local subjects
  steps 1 $((chosen - 2))
  seen=${at[chosen - 2]}
  host "$fork_name"
  git checkout -q --detach
  steps $((chosen - 1)) "$chosen"
  pins[3]=${at[chosen]}
  subjects=$(git log --reverse --format='* %s' main..)

  git checkout -q main
  git merge -q --squash "${pins[3]}" >/dev/null
  library_commit $((dates[chosen + 1] - 1500)) "Two fixes from the release machine

$subjects"
  wanted=$(git rev-parse HEAD)
  steps $((chosen + 1)) "$last_step"
}

last_update() {
  replace .gitmodules "$library_address" "$(address "$fork_name")"
  update "${pins[2]}" "${pins[3]}" $'\n\nThe last two are still in review, so take them from my copy for now.'
}

on_the_machine() { git update-ref -m 'update by push' refs/remotes/origin/release-fixes "${pins[3]}"; }
