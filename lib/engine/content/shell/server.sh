# Runs an incident's events on its server, as "hook STAGE" in the repository that is pushed to. docs/incidents.md
# describes the helpers.
__server=$HOME/gitproof-server
__changes=$__server/private/changes
__pending=$TMPDIR/pending
__repository=$PWD
repository=${PWD##*/}
repository=${repository%.git}
unset GIT_DIR GIT_CONFIG_PARAMETERS GITPROOF_HOOK
# The log of ref updates tells what colleagues did by this number.
export GITPROOF_PUSH=0
# A colleague's commit may follow the learner's, so it has today's date too.
date +%s >"$TMPDIR/.clock"
__step=0
tick
exec 9>&2

happened() { [[ -e $__server/private/happened/$1 || -e $__pending/happened/$1 ]]; }

once() {
  if happened "$1"; then return 1; fi
  : >"$__pending/happened/$1"
}

remember() {
  printf -v "$1" %s "$2"
  printf '%s=%q\n' "$1" "$2" >>"$__pending/values.sh"
}

tell() { printf '%s\n' "$1" >>"$__pending/told"; }

say() {
  printf '%s\0%s\0' "$1" "${2:0:4000}" >>"$__pending/messages"
  tell "$1: ${2:0:4000}"
}

refuse() {
  tell "$1"
  : >"$__pending/refused"
  exit 0
}

checkout() {
  __fresh clone
  git clone -q --shared --branch "$1" "$__repository" "$__folder"
  cd "$__folder" || exit
}

# The command is the learner's to change, so the server runs it in another sandbox. See serve.ts.
passes() {
  local status
  { printf '%s\0' "$2" && git archive "$1"; } >"$TMPDIR/check" || return
  echo check 1<>"$GITPROOF_RUN/paused"
  read -r status <>"$GITPROOF_RUN/go"
  output=$(<"$TMPDIR/check-output")
  return "$status"
}

# Keeps what a script has said and noted. One that broke off keeps nothing, so its event can still happen later.
__keep() {
  local event
  for event in "$__pending"/happened/*; do
    if [[ -e $event ]]; then mv "$event" "$__server/private/happened/"; fi
  done
  if [[ -s $__pending/values.sh ]]; then cat "$__pending/values.sh" >>"$__server/private/values.sh"; fi
  if [[ -s $__pending/told ]]; then cat "$__pending/told" >&9; fi
  # Pushes can be repeated without end, so the messages stop at 256 kB.
  if [[ -s $__pending/messages ]] && (($(wc -c <"$__server/messages") < 262144)); then
    cat "$__pending/messages" >>"$__server/messages"
  fi
}

# Calls a function in each script that has it, with the ref and its old and new ids. An id is empty if there is none.
__each_script() {
  local script status old=${3:-} new=${4:-}
  [[ $old == *[!0]* ]] || old=
  [[ $new == *[!0]* ]] || new=
  for script in "$__server"/private/scripts/*.sh; do
    [[ -f $script && $(<"$script") == *"$1"* ]] || continue
    rm -rf "$__pending"
    mkdir -p "$__pending/happened"
    set +e
    (
      set -e
      . "$__server/private/values.sh"
      . "$script"
      if declare -F "$1" >/dev/null; then "$1" "${2:-}" "$old" "$new"; fi
    ) </dev/null >"$TMPDIR/script-output" 2>&1
    status=$?
    set -e
    if ((status != 0)); then
      { echo "$1 in ${script##*/} failed:" && tail -n 8 "$TMPDIR/script-output"; } >>"$TMPDIR/broken"
      continue
    fi
    __keep
    if [[ -e $__pending/refused ]]; then exit 1; fi
  done
}

# Without this, a script's failure would be reported to the learner, who must not see it.
exec 2>/dev/null
case $1 in
begin) __each_script before_push ;;
update) __each_script check_push "$2" "$3" "$4" ;;
post-receive)
  while read -r __old __new __ref; do __each_script after_push "$__ref" "$__old" "$__new"; done
  # Each push adds a pack, and the grader reads at most 200.
  set -- objects/pack/*.pack
  if (($# > 50)); then git repack -adkq; fi
  ;;
esac
