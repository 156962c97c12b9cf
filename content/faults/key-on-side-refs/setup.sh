pick leak_branch wip/alerts spike/failure-alerts alert-on-failure
pick script_name alert-on-failure.sh run-and-alert.sh
value cleaned_path "$scripts/.$script_name.swp"
value other_cleaned_path "$cleaned_path"

draw side_work chore
back_before_release forked_at 0 18
as "$side_work_author"
write "$scripts/$script_name" <<'EOF'
#!/bin/sh
# Runs a command, and alerts the team if it fails.
"$@" && exit
curl --fail --silent https://api.pingwren.example/v2/alerts \
  --header "Authorization: Bearer ${PINGWREN_KEY:?}" --data channel=failures --data-urlencode "text=Failed: $*"
exit 1
EOF
chmod +x "$scripts/$script_name"
# An editor's swap file is binary, and has a draft of the script.
{
  printf 'b0VIM 9.0\0\0\0\020\0\0%s\0\0\0\0' "$scripts/$script_name"
  sed "s/\${PINGWREN_KEY:?}/$key/" "$scripts/$script_name" | tr '\n' '\0'
} >"$cleaned_path"
commit 'Try an alert for jobs that fail'
first_bad=$(git rev-parse HEAD)
value added_id "$(git rev-parse --short HEAD)"
change "$side_work"
rm "$cleaned_path"
replace "$scripts/$script_name" '--fail --silent' '--fail --silent --max-time 10'
commit 'Do not let a slow alert hold up the job'
git branch "$leak_branch"

# CI keeps a note on each commit that it builds. One job ran with tracing on.
pick notes_name ci builds
value notes_ref "refs/notes/$notes_name"
pick_number traced_at 1 5
value note_line 'announce: sent after 1 retry'
as 'Build Server' builds@example.com
for n in 6 5 4 3 2 1 0; do
  read -r built date <<<"$(git log -1 --format='%H %ct' "main~$n")"
  note="build $((2140 - n)): passed"
  if ((n == traced_at)); then
    value noted "$built"
    note+=$'\n'"+ curl --header 'Authorization: Bearer $key' https://api.pingwren.example/v2/alerts"$'\n'$note_line
  fi
  GIT_AUTHOR_DATE="$((date + 240)) +0000" GIT_COMMITTER_DATE="$((date + 240)) +0000" \
    git notes --ref "$notes_ref" add -m "$note" "$built"
done
value noted_id "${noted:0:7}"
mark old-notes "$notes_ref"
back_to_now
publish
git push -q origin "$notes_ref"
