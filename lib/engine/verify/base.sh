# Tries a base and its spare changes. Prints "ok CLAIM" or "no CLAIM" for each claim, with lines of detail after a "no".
__load_base

holds() {
  local claim=$1 output status
  shift
  set +e
  output=$(set -e && "$@" 2>&1)
  status=$?
  set -e
  if ((status == 0)); then echo "ok $claim"; else echo "no $claim" && tail -n 12 <<<"$output" | sed 's/^/  /'; fi
}

go_to() {
  git checkout -qf --detach "$1"
  git clean -qdfx
}

run() { bash -c "$1" </dev/null; }

# behaves CHANGE right|wrong [shown]: its check agrees, and with "shown" so does what its repro prints.
behaves() {
  local printed state=wrong
  if run "$(about "$1" check)"; then state=right; fi
  [[ $state == "$2" ]] || { echo "its check finds the behaviour $state" && return 1; }
  [[ ${3:-} && -f $__changes/$1/$2 ]] || return 0
  printed=$(run "$(about "$1" repro)" 2>&1) || true
  [[ $printed == "$(about "$1" "$2")" ]] || { echo "its repro prints: $printed" && return 1; }
}

# turns CHANGE FROM TO COMMIT [shown]
turns() {
  go_to "$4"
  behaves "$1" "$2" "${5:-}"
  edits "$1"
  behaves "$1" "$3" "${5:-}"
}

reverts() {
  local range
  range=$(<"$TMPDIR/range-$1")
  git revert --no-commit "$range"
  git revert --abort
}

regressions=$(changes regression) fixes=$(changes fix) features=$(changes feature)
chores=$(awk '$2 == "chore" { print $1 }' "$__changes/index")
tip=$(git rev-parse main)

for place in "$__window" ${releases:-} main; do
  go_to "$place"
  holds "the tests pass on ${place/$__window/the window}" run "$test"
done
holds 'the tests leave nothing behind' test -z "$(git status --porcelain)"

for each in $regressions; do
  holds "$each breaks what it says" turns "$each" right wrong main shown
  holds "$each breaks it at the window" turns "$each" right wrong "$__window"
done
for each in $fixes $features; do
  holds "$each does what it says" turns "$each" wrong right main shown
  holds "$each does it at the window" turns "$each" wrong right "$__window"
done
for place in ${releases:-}; do
  go_to "$place"
  for each in $fixes; do
    holds "$each is needed on $place" behaves "$each" wrong shown
    edits "$each"
    holds "$each works on $place" behaves "$each" right shown
  done
  holds "the tests pass on $place with every fix" run "$test"
done

go_to main
for each in $chores; do edits "$each"; done
for each in $regressions; do holds "the chores do not break $each" behaves "$each" right; done
for each in $fixes; do holds "the chores do not fix $each" behaves "$each" wrong; done

git clean -qdfx && git reset -q --hard
first=$(mainline | head -1)
back_to "$__window"
for each in $regressions $fixes $features; do
  from=$(git rev-parse HEAD)
  change "$each"
  echo "$from..$(git rev-parse HEAD)" >"$TMPDIR/range-$each"
done
for each in $chores; do edits "$each"; done
commit 'Every chore'
holds 'every change can be inserted at the window' insert_before "$first"
go_to main
[[ $(git rev-parse main) != "$tip" ]] || exit 0
holds 'the tests pass with every change' run "$test"
for each in $fixes $features; do holds "$each works with every other change" behaves "$each" right; done
for each in $regressions; do holds "$each is still broken at the tip" behaves "$each" wrong; done
for each in $regressions $fixes $features; do
  holds "$each can be reverted with no conflict" reverts "$each"
  go_to main
done
