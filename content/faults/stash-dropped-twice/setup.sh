# Each interruption leaves a lost stash, with an older draft of the same work.
interrupted() {
  later stash -q --include-untracked
  later switch -q main
  later switch -q "$branch"
  git stash pop -q
}

commit_steps 1 1
next_morning
edit_steps 2 $((last_step - 1))
announce
write_plan 1
interrupted
next_morning
edits "$feature" "$last_step"
write_plan 2
colleague_pushes "$early"
interrupted
next_morning
warn_support
write_plan 3
interrupted

next_morning
edits "$feature" "$follow_up"
write_plan 4
later stash -q --include-untracked
value stash_id "$(git rev-parse --short=8 refs/stash)"

# The cache begins from an empty working tree, so the newest stash has nothing else.
colleague_pushes "$late" noted
pull_main
try_cache
later stash -q --include-untracked
git stash drop -q
git stash drop -q
