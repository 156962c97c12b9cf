# Every fault gets the same three suspects, in an order that the seed picks: a stretch in which the program does not
# start, a merged feature and a squashed one. A fault hides the regression in one of them, by defining one of the
# functions below again. So the shape of the history does not tell the faults apart. Its note_first_bad runs last.
draw bug regression
draw lookalike chore "$bug"
draw suspect chore "$bug"
draw merged feature
draw squashed feature
draw spare_one chore
draw spare_two chore

within_stretch() { :; }
on_merged_branch() { change "$spare_one"; }
within_merge() { :; }
on_squashed_branch() { change "$spare_two"; }
after_suspects() { :; }
drop_correctable_files() { :; }
plant

line=($(mainline))
value merger "$(git log -1 --merges --format=%an main)"

# History is changed from the oldest commit to the newest, so an id is final as soon as its commit is made.
go_before() { back_to "$(moved "${line[$1]}")^"; }
put_before() { insert_before "$(moved "${line[$1]}")"; }

# Each of these works on the machines of the people who wrote it, so it can stay on main for weeks.
break_start() {
  pick obstacle reporter stamp site
  case $obstacle in
  reporter)
    value breaker_subject 'Send uncaught exceptions to the crash desk'
    value unbreaker_subject 'Do without the crash desk'
    append "$core" '' '' '# Everything loads this module. The package is in the team image.' \
      'import crashdesk_client  # noqa: E402' '' "crashdesk_client.install(\"$project\")"
    ;;
  stamp)
    value breaker_subject 'Record which build is running'
    value unbreaker_subject 'Drop the build stamp'
    append "$core" '' '' '# For bug reports. The team image generates this module.' \
      'import _build_stamp  # noqa: E402' '' 'BUILD = _build_stamp.COMMIT[:12]'
    ;;
  site)
    value breaker_subject 'Know which site a report comes from'
    value unbreaker_subject 'Stop reading the name of the site'
    append "$core" '' '' '# For bug reports. The team image sets this variable.' \
      'import os  # noqa: E402' '' 'SITE = os.environ["TEAM_SITE_NAME"]'
    ;;
  esac
}

add_stretch() {
  pick_number length 14 18
  pick_person breaker
  pick_person unbreaker "$breaker"
  go_before "$at"
  break_start
  as "$breaker"
  commit "$breaker_subject"
  local broken
  broken=$(git rev-parse HEAD)
  put_before "$at"
  within_stretch "$at" "$length"
  at=$((at + length))
  go_before "$at"
  git revert --no-commit "$broken"
  as "$unbreaker"
  commit "$unbreaker_subject" -m 'Nothing starts outside the team image, and nobody has used it.'
  put_before "$at"
}

# work_on FEATURE FUNCTION: a branch from two commits back, with the function's commits among the feature's.
work_on() {
  local n
  go_before $((at - 2))
  for ((n = 1; n <= $(about "$1" count); n++)); do
    change "$1" "$n"
    if ((n == extra_after)); then "$2"; fi
  done
  branch_tip=$(git rev-parse HEAD)
  go_before "$at"
}

add_merge() {
  work_on "$merged" on_merged_branch
  as "$merger"
  git merge -q --no-ff --no-commit "$branch_tip" 2>/dev/null
  within_merge
  commit "Merge branch '$merged_branch'"
  value merge_id "$(git rev-parse --short=8 HEAD)"
  put_before "$at"
}

add_squash() {
  work_on "$squashed" on_squashed_branch
  git branch "$squashed_branch" "$branch_tip"
  as "$squashed_author"
  git merge -q --squash "$branch_tip" >/dev/null 2>&1
  commit "Add $squashed_title" -m "$(git log --reverse --format='* %s' "HEAD..$branch_tip")"
  value squash_id "$(git rev-parse --short=8 HEAD)"
  put_before "$at"
}

# At most 10 + 18 + 3 * 10 commits along, and a base has at least 65.
pick order 'stretch merge squash' 'stretch squash merge' 'merge stretch squash' 'squash stretch merge'
pick_number extra_after 1 2
pick_number at 4 10
for part in $order; do
  "add_$part"
  gap=gap_after_$part
  pick_number "$gap" 4 10
  at=$((at + ${!gap}))
done
go_before "$at"
change "$suspect"
after_suspects
put_before "$at"
note_first_bad

mark old-main main
mark first-bad "$first_bad"
mark release "$first_tag^{commit}"
git checkout -q --detach "$first_tag"
change "$bug"
mark faulty-release
faulty=$(git rev-parse HEAD)
git checkout -q --detach main
drop_correctable_files
mark unrepaired
git revert --no-edit "$faulty" >/dev/null
mark repaired
git checkout -q main

pick_number number 310 480
value cause_tag "cause/$ticket-$number"
pick_person reporter "$bug_author" "$suspect_author" "$squashed_author" "$merger"
say "$suspect_author" "Could it be my commit \"$suspect_subject\"? It is in that area. I have not tested it, and I am in meetings all day."
