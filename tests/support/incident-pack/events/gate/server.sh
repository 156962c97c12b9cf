check_push() {
  if [[ $1 == refs/heads/main ]]; then refuse 'main is protected. Push a branch.'; fi
}

after_push() {
  [[ $1 == refs/heads/* && $3 ]] || return 0
  if passes "$3" "$test"; then
    git update-ref refs/heads/main "$3"
    say Checks 'Passed, and merged.'
  else
    say Checks "Failed: $output"
  fi
}
