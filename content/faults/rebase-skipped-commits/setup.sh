edits "$feature" 1
announce
save -m "$(message_of "$feature" 1)"
next_morning
commit_steps 2 $((last_step - 1))
commit_steps "$follow_up" "$follow_up"

# A harmless rebase, so the first one in the reflog is not the answer.
next_morning
colleague_pushes "$early"
pull_main
commit_last_step
next_morning
write_plan 1
save -m 'Plan the roll-out'
write_plan 2
save --amend --no-edit
value whole_id "$(git rev-parse --short=8 HEAD)"
before=$(git rev-list --count origin/main..)

# The commits that touch the notes conflict, and then so does each that edits a file of theirs.
next_morning
colleague_pushes "$late" noted
pull_main 2>/dev/null || true
while [[ -d .git/rebase-merge ]]; do
  tick 47
  git rebase --skip >/dev/null 2>&1 || [[ $(git ls-files --unmerged) ]]
done
value skipped $((before - $(git rev-list --count origin/main..)))

# Later work on what is left, which a reset to the old tip would lose.
for draft in 3 4; do
  write_plan "$draft"
  save --amend --no-edit
done
try_cache
save -m 'Try a cache'
later reset -q --hard HEAD^
