# The series is three features, a fix, an example of settings, and small changes, two of them by colleagues. A step is
# CHANGE:N, and a fault defines "slip STEP", which spoils that commit just before it is made. It can change the files,
# $message and the identity. The fault can also define "finish", which runs in the learner's clone at the end.

# put_after STEP NEW-STEP
put_after() { steps=${steps/" $1 "/" $1 $2 "}; }

office_hours() {
  local now=${GIT_AUTHOR_DATE% *}
  if ((now % 86400 > 56000)); then tick $((86400 - now % 86400 + 26000 + now % 1800)); fi
  now=${GIT_AUTHOR_DATE% *}
  if ((now / 86400 % 7 == 2)); then tick 172800; fi
}

# series COMMAND: makes the commits, and runs the command before each.
series() {
  local step message
  for step in $steps; do
    as_learner
    if [[ $step == example ]]; then
      write "$settings.example" '# Copy this to local.env, and put your own token in the copy.' \
        'DEPLOY_URL=https://deploy.example.com' "DEPLOY_TOKEN=dpl_test_$(printf %032d 0)"
      message='chore: add an example of local settings for deployments'
    else
      edits "${step%:*}" "${step#*:}"
      message=$(about "${step%:*}" "${step#*:}.message")
    fi
    case $step in
    "$guest:1") as "$guest_author" ;;
    "$late_guest:1") as "$late_guest_author" ;;
    esac
    # The learner applied the colleagues' patches, and so is their committer.
    unset GIT_COMMITTER_NAME GIT_COMMITTER_EMAIL
    office_hours
    "$1" "$step"
    commit "$message"
  done
}

# id_of STEP: prints the id of its commit in the learner's clone.
id_of() {
  local later=${steps#*" $1 "}
  set -- $later
  git rev-parse --short=10 "main~$#"
}

finish() { :; }

steps=' '
for name in first second third; do
  draw "$name" feature
  count=${name}_count
  for ((n = 1; n <= ${!count}; n++)); do steps+="${!name}:$n "; done
done
draw bug fix
while ((bug_count > 1)); do draw bug fix; done
for name in opener filler guest late_guest; do draw "$name" chore; done
pick_number guest_after 1 "$first_count"
pick_number filler_after 1 "$second_count"
pick_number bug_after 1 $((third_count - 1))
pick_number late_guest_after 1 "$third_count"
steps=" $opener:1 example$steps"
put_after "$first:$guest_after" "$guest:1"
put_after "$second:$filler_after" "$filler:1"
put_after "$third:$bug_after" "$bug:1"
put_after "$third:$late_guest_after" "$late_guest:1"

value settings "$config/local.env"
value own_address "$(git config user.email)"
pick_person reporter "$guest_author" "$late_guest_author"
pick_person theorist "$reporter"

mark old-main main
git checkout -q --detach
series :
mark wanted
# Spare changes are known to pass the tests, so the server need not run them on these trees.
value passed_trees "$(git log --format=%T main..HEAD | xargs)"
git checkout -q main

plant
publish
cd "$HOME/$project"
series slip
finish

say "$theorist" "When a push of mine is refused, it is because \`main\` has moved. Have you tried pulling first?"
