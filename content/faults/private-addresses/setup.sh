# The clone's own setting is wrong from one commit on, so it also spoils every commit that a rebase makes.
pick private_address alex@example.org alex.learner@example.net alex@laptop.invalid
pick guest_domain example.org example.net
value guest_address "$(tr 'A-Z ' 'a-z.' <<<"$guest_author")@$guest_domain"
pick_number changed_at 1 "$second_count"

slip() {
  case $1 in
  "$guest:1") export GIT_AUTHOR_EMAIL=$guest_address ;;
  "$second:$changed_at") git config user.email "$private_address" ;;
  esac
}

finish() {
  value guest_commit "$(id_of "$guest:1")"
  value late_guest_commit "$(id_of "$late_guest:1")"
  value first_private "$(id_of "$second:$changed_at")"
}
