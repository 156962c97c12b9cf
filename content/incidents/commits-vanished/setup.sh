# The story is played in order, with real pushes and fetches, so that the learner's reflogs are Git's own. It begins at $fork,
# a few commits before the base's tip. A fault makes the work with the functions below, sets old_tip, damages main, and defines
# bring_back, which repairs the files of HEAD.

# Moves the clock to the next working morning, if it is past noon.
working_hours() {
  tick 0
  local now=${GIT_COMMITTER_DATE% *} day
  ((now % 86400 > 43200 || now % 86400 < 28800)) || return 0
  day=$(((now + 43200) / 86400))
  # Day 0 was a Thursday.
  while ((day % 7 == 2 || day % 7 == 3)); do day=$((day + 1)); done
  tick $((day * 86400 + 28800 + now % 1800 - now))
}

# direct CHANGE…: commits them straight to main.
direct() {
  local each
  for each; do
    working_hours
    change "$each"
  done
}

# open_request NAME [N]: a pull request from HEAD with a drawn change, or its Nth commit. Sets NAME_request to its ref.
open_request() {
  local from
  from=$(git symbolic-ref -q --short HEAD || git rev-parse HEAD)
  request=$((request + 1))
  value "$1_request" "refs/pull/$request"
  git checkout -q --detach
  working_hours
  change "${!1}" "${2:-}"
  git update-ref "refs/pull/$request/head" HEAD
  git checkout -q "$from"
}

merge_request() {
  local ref=$1_request branch=$1_branch
  as "$merger"
  tick 1260
  git merge -q --no-ff -m "Merge branch '${!branch}'" "${!ref}/head" >/dev/null
}

# The server tries an open request against main, and keeps the result beside its head.
trial_merge() {
  local ref=$1_request
  as 'Git Server' server@example.com
  tick 60
  git checkout -q --detach main
  git merge -q --no-ff -m "Merge $(git rev-parse "${!ref}/head") into $(git rev-parse main)" "${!ref}/head" >/dev/null
  git update-ref "${!ref}/merge" HEAD
  git checkout -q main
}

# learner fetch|pull|reset: main goes to the server as it is now, and the learner's clone sees it.
learner() {
  git push -q --force origin main
  tick 900
  (
    as_learner
    cd "$HOME/$project"
    GIT_REFLOG_ACTION=${1/reset/fetch} git -c maintenance.auto=false fetch -q
    case $1 in
    pull) GIT_REFLOG_ACTION=pull git -c maintenance.auto=false merge -q --ff-only origin/main ;;
    reset) git reset -q --hard origin/main ;;
    esac
  )
}

reported_work() {
  direct "$early"
  open_request feature
  merge_request feature
}

unreported_work() {
  open_request second
  merge_request second
  case $order in
  1) direct "$other" "$small" "$late" ;;
  2) direct "$small" "$other" "$late" ;;
  3) direct "$late" "$small" "$other" ;;
  4) direct "$other" "$late" "$small" ;;
  esac
}

# Somebody commits in a clone that is still at the fork, and forces that.
force_from_stale_clone() {
  draw forced chore
  git reset -q --hard "$fork"
  direct "$forced"
  value lost_count "$(git rev-list --count "main..$old_tip")"
  bring_back() { git merge -q --no-commit "$old_tip" >/dev/null 2>&1; }
}

id_value() { value "$1" "$(git rev-parse --short=10 "${2:-HEAD}")"; }

draw feature feature
draw withdrawn feature
draw draft feature
draw other fix
draw second fix
for name in early small late newest; do draw "$name" chore; done
# Later work in a file that was lost, so that an old copy of the file is no repair.
if [[ $(changes chore "$other") ]]; then draw nearby chore "$other"; else draw nearby chore; fi
pick_person reporter "$feature_author"
pick_person merger "$feature_author" "$withdrawn_author" "$second_author"
pick order 1 2 3 4
pick_number request 120 460
# The first file that the feature adds. Its first path can be a file that main already has.
value feature_file "$(for path in $feature_paths; do [[ -e $path ]] || echo "$path"; done | head -1)"

# One of the ordinary commits at the end of main, which no tag or other branch would keep.
pick first_lost $(git rev-list --max-count=6 main --not "$(git rev-list -1 --merges main)" --tags --exclude=main --branches)
fork=$(git rev-parse "$first_lost^")

for tip in $(git log --first-parent --merges --reverse --format=%P "$fork" | cut -d ' ' -f 2 | tail -n 24); do
  request=$((request + 1))
  echo "create refs/pull/$request/head $tip"
done >"$TMPDIR/requests"
git update-ref --stdin <"$TMPDIR/requests"

tip=$(git rev-parse main)
git reset -q --hard "$fork"
publish
git reset -q --hard "$tip"
back_to_now

plant

direct "$nearby"
open_request draft 1
direct "$newest"
trial_merge draft
git push -q origin 'refs/pull/*:refs/pull/*'
learner reset
rm -f "$HOME/$project"/.git/{ORIG_HEAD,FETCH_HEAD}

mark fork "$fork"
mark old-main main

git checkout -q --detach main
edits "$other"
commit 'With the fix'
mark with-fix

git checkout -q --detach main
bring_back
commit 'With the lost work'
mark whole
mark without-unwanted

# On top of the lost work, because that can add the same line to a file that they share.
edits "$withdrawn"
edits "$draft" 1
commit 'With the unwanted work'
mark with-unwanted
git checkout -q main

say "$feature_author" "I deleted \`$feature_branch\` when it was merged, here and on the server. Did somebody revert it? Nobody has told me of a problem."
