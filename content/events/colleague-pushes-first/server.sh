before_push() {
  [[ $repository == "$project" ]] || return 0
  once colleague-pushed || return 0
  checkout main
  change "$colleague"
  git push -q origin main
  say "$colleague_author" "I have just pushed a small commit to \`main\`: \"$colleague_subject\". I hope it is not in your way."
}
