# Two harmless merges surround the bad one. The helper's pull also moves the owner's commits off the first-parent line.
git checkout -q -b "$feature_branch" "$fork"
pick merged_after tidy 1
own tidy
helper_start=$(git rev-parse HEAD)
if [[ $merged_after == 1 ]]; then own 1; fi
merge_as "$owner" "$old_staging" "Merge remote-tracking branch 'origin/staging' into $feature_branch"
value bad_merge "$(git rev-parse --short=10 HEAD)"
if [[ $merged_after == tidy ]]; then own 1; fi
own note $later_steps

git checkout -q --detach "$helper_start"
own follow-up
value follow_up "$(git rev-parse --short=10 HEAD)"
merge_as "$helper" "$feature_branch" "Merge branch '$feature_branch' of git.example.com:team/$project into $feature_branch"
git checkout -q -B "$feature_branch"

main_moves
git checkout -q "$feature_branch"
merge_as "$owner" main "Merge remote-tracking branch 'origin/main' into $feature_branch"
own "$last_step"

value stray_note "- New: $staged_title"
