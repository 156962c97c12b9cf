pick suffix docs write-up rollout
value docs_branch "$branch-$suffix"

edits "$feature" 1
announce
save -m "$(message_of "$feature" 1)"
next_morning
commit_steps 2 $((last_step - 1))

# The documents get a branch of their own, so no one commit has all of the work.
later switch -q -c "$docs_branch" main
commit_steps "$follow_up" "$follow_up"
write_plan 1
save -m 'Plan the roll-out'

# A rebase leaves an older copy of the code.
next_morning
git switch -q "$branch"
colleague_pushes "$early"
pull_main
next_morning
commit_last_step
value code_id "$(git rev-parse --short=8 HEAD)"

next_morning
git switch -q "$docs_branch"
for draft in 2 3 4; do
  write_plan "$draft"
  save --amend --no-edit
done
value docs_id "$(git rev-parse --short=8 HEAD)"

# The cache is on top of the wanted commit, so that one is not among the dangling ones.
later switch -q "$branch"
try_cache
save -m 'Try a cache'
later reset -q --hard HEAD^
colleague_pushes "$late" noted

later switch -q main
git branch -q -D "$branch" "$docs_branch"
git reflog expire --expire=now --all
