# Each change is a commit of its own, with a believable message and a colleague's name. Only the committer is strange.
pick runner build-07 ci-agent-2 worker-14
value forger "root@$runner.example.net"
pick_person step_author "$mover"
pick_person second_author "$step_author"
pick_person third_author "$step_author" "$second_author"

# forge CHANGE VARIABLE: the variable holds the name of the supposed author.
forge() {
  local message
  case $1 in
  step) message='Warm the cache before the snapshot' ;;
  key) message="Let $stranger upload snapshots" ;;
  index) message='Fall back to a mirror when the package index is slow' ;;
  netrc) message="Keep the build's settings with the snapshot" ;;
  owner) message='Drop a rule that the default owners cover' ;;
  esac
  tamper "$1"
  as "${!2}"
  tick
  GIT_COMMITTER_NAME=${!2} GIT_COMMITTER_EMAIL=$forger git commit -q -a -m "$message"
  note_guilty "$1"
}

pick_number step_at $((tidy_at + 1)) $((rename_at - 1))
pick_number second_at $((tidy_at + 1)) $((rename_at - 1))
pick_number third_at $((tidy_at + 1)) $((rename_at - 1))
schedule "$step_at" inserting forge step step_author
schedule "$second_at" inserting forge "$second_change" second_author
schedule "$third_at" inserting forge "$third_change" third_author
on_work_branch() { forge "$spare_change" work_author; }
