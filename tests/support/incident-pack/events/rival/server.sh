before_push() {
  once rival-pushed || return 0
  checkout main
  change "$rival"
  git push -q origin main
  say "$rival_author" "I have pushed \`$rival_subject\`."
}
