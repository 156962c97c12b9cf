library_history() {
  local leak=$((second + 1))
  steps 1 "$second"
  git checkout -q --detach
  write chat.env "CHAT_URL=https://chat.example.com/hooks/$(git hash-object --stdin <<<"chat $SEED")"
  steps "$leak" "$chosen"
  pins[2]=${at[third]}
  pins[3]=${at[chosen]}

  # A filter keeps every name and date, so only the ids differ.
  git checkout -q main
  steps "$leak" $((last_step - 2))
  wanted=${at[chosen]}
  write .gitignore '*.env'
  as "$maintainer"
  library_commit $(((dates[last_step - 2] + dates[last_step - 1]) / 2)) 'Ignore files of settings

chat.env was committed by mistake, with the token for our chat. I have
removed it from the whole history and forced main. Do not push or merge
anything from an older clone.'
  steps $((last_step - 1)) "$last_step"
}
