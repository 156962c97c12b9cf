# The learner's week is played in their clone with real commands, so the reflogs and lost objects are true ones. A fault
# plays the days on the feature, with the functions below, and ends with a clean working tree.
draw feature feature
draw shelved feature
for name in side stashed dropped early late newest; do draw "$name" chore; done
pick_person reporter
pick_person planner "$reporter"
pick_number number 310 480
pick_number share 2 9
pick side_branch small-fixes tidy-up odds-and-ends
value branch "$feature_branch"
value notes "$docs/next-release.md"
value plan "$docs/rollout/${branch##*/}.md"
value cache "${core%/*}/answer_cache.py"
# A feature's last commit is a follow-up that stands alone. The one before it completes the behaviour.
follow_up=$feature_count
last_step=$((feature_count - 1))

# A blob or a tree has no date but that of its file, and a person may well sort by that.
date_objects() {
  local now=${GIT_COMMITTER_DATE% *} when
  when=$(date -u -d "@$now" +%FT%TZ 2>/dev/null || date -u -r "$now" +%FT%TZ)
  find .git/objects -type f -newer ~/.gitconfig -exec touch -d "$when" {} +
}

next_morning() {
  local now=${GIT_COMMITTER_DATE% *} day
  date_objects
  day=$((now / 86400 + 1))
  # Day 0 was a Thursday, so these are Saturday and Sunday.
  while ((day % 7 == 2 || day % 7 == 3)); do day=$((day + 1)); done
  tick $((day * 86400 + 32400 + now % 1700 - now))
}

# Ten to forty minutes pass. Equal steps would show in the reflog, and the clock's usual step would take a busy day into the night.
work_a_while() { tick $((600 + ${GIT_COMMITTER_DATE% *} * 7919 % 1801)); }

later() {
  work_a_while
  git "$@"
}

# The reflog records the options of a pull, and a person would not type -q.
pull_main() { later pull --rebase origin main >/dev/null; }

save() {
  git add -A
  later commit -q "$@"
}

message_of() { about "$1" "$2.message"; }

# commit_steps FROM TO: those commits of the feature.
commit_steps() {
  local n
  for ((n = $1; n <= $2; n++)); do
    edits "$feature" "$n"
    save -m "$(message_of "$feature" "$n")"
  done
}

edit_steps() {
  local n
  for ((n = $1; n <= $2; n++)); do edits "$feature" "$n"; done
}

announce() { append "$notes" "- New: $feature_title (Alex)"; }
warn_support() { append "$notes" "- Support needs a demo of $feature_title first (Alex)"; }

# The first try has only one of its files, and leaves a draft with the same message and author's date.
commit_last_step() {
  edits "$feature" "$last_step"
  git add -N .
  later commit -q -m "$(message_of "$feature" "$last_step")" -- "$(git diff --name-only | head -n 1)"
  warn_support
  save --amend --no-edit
}

# write_plan DRAFT: 1 is an outline, 2 and 3 each have a gap, and 4 is finished. From 3 it names the reporter.
write_plan() {
  local approver=$planner first='TODO: who gets it first?' back='TODO: can we switch it off without a release?'
  if (($1 > 1)); then first="Give it to $((share * 5)) per cent of users for two days."; fi
  if (($1 > 2)); then
    approver=$reporter
    first="Give it to our own team for a day, and then to $share per cent of users for a week."
  fi
  if (($1 > 3)); then back='Release the previous version again. Tell support before you do.'; fi
  write "$plan" "# Rolling out $feature_title" '' "$approver approves each stage." '' '## Stages' '' "1. $first" \
    '2. Read what support has heard.' '3. Give it to everyone.' '' '## Going back' '' "$back"
}

try_cache() {
  write "$cache" '"""Remembers answers, so that a repeated question costs nothing."""' '' '_answers = {}' '' '' \
    'def remembered(key, work):' '    if key not in _answers:' '        _answers[key] = work()' '    return _answers[key]'
}

# colleague_pushes CHANGE [noted]: a commit lands on origin. One that is noted conflicts with the learner's lines.
colleague_pushes() {
  work_a_while
  (
    cd "$workshop"
    as "$(about "$1" author)"
    edits "$1"
    if (($# > 1)); then append "$notes" "- $(about "$1" subject) (${GIT_AUTHOR_NAME%% *})"; fi
    git add -A
    git commit -q -m "$(message_of "$1" 1)"
    git push -q origin main
  )
}

as "$planner"
write "$notes" '# In the next release' '' 'Add a line with your change. We turn these into the announcement.' '' \
  "- Clearer documentation (${planner%% *})"
commit 'Collect notes for the next release as we go'
publish
cd ~/"$project"
as_learner
# A newer Git would otherwise repack in the middle of the week.
git config maintenance.auto false

# Other work, before the feature: an abandoned start, and a branch that must stay.
mark before-side
later switch -q -c "$shelved_branch"
for n in 1 2; do
  edits "$shelved" "$n"
  save -m "$(message_of "$shelved" "$n")"
done
later switch -q -c "$side_branch" main
git branch -q -D "$shelved_branch"
edits "$side"
save -m wip
save --amend -m "$(message_of "$side" 1)"
mark side
next_morning
git switch -q -c "$branch" main

plant

# Other work after it, so that the newest lost objects are not the wanted ones.
next_morning
[[ $(git branch --show-current) == main ]] || git switch -q main
later pull --ff-only >/dev/null
edits "$dropped"
git add -A
later stash -q
git stash drop -q
later switch -q --detach
edits "$shelved" 1
save -m "Another try at $shelved_title"
later switch -q main
edits "$stashed"
git add -A
later stash -q
mark stashed refs/stash
colleague_pushes "$newest"
date_objects
git config --unset maintenance.auto
rm -f .git/{ORIG_HEAD,FETCH_HEAD,REBASE_HEAD,AUTO_MERGE,COMMIT_EDITMSG}

cd "$workshop"
mark main-tip main
git checkout -q --detach
edits "$feature"
write_plan 4
commit 'Finished'
mark finished
announce
warn_support
commit 'Announced'
mark announced

say "$planner" "Early in the week you showed me a plan with my name in it. If you find that one, it is probably good enough."
