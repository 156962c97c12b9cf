library_history() {
  steps 1 $((chosen - 2))
  seen=${at[chosen - 2]}
  git checkout -q --detach
  steps $((chosen - 1)) "$chosen"
  git checkout -q main
  steps $((chosen + 1)) "$last_step"
}
