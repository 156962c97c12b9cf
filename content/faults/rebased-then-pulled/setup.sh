# Neither side of the pull is complete: only the old one has the helper's commit, and only the new one has the right note.
git checkout -q --detach "$old_staging"
note_suffix=' (not finished)'
own tidy 1 note $later_steps
note_suffix=
before_rebase=$(git rev-parse HEAD)
own follow-up
old_side=$(git rev-parse HEAD)

main_moves
git checkout -q -b "$feature_branch"
as "$owner"
tick
for original in $(git rev-list --reverse "$old_staging..$before_rebase"); do
  if git diff --quiet "$original^" "$original" -- "$notes"; then
    git cherry-pick "$original" >/dev/null
  else
    append "$notes" "- New: $feature_title"
    git commit -q -a -C "$original"
  fi
done

git merge -q --no-ff --no-commit "$old_side" >/dev/null 2>&1
git checkout -q HEAD -- "$notes"
append "$notes" "- New: $staged_title"
commit_as "$owner" "Merge branch '$feature_branch' of git.example.com:team/$project into $feature_branch"
value pull_merge "$(git rev-parse --short=10 HEAD)"
own "$last_step"

value follow_up "$(git rev-parse --short=10 "$old_side")"
value old_staging "$(git rev-parse --short=10 "$old_staging")"
value stray_note "- New: $staged_title"
