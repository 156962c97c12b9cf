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
# Otherwise a commit that a script makes would pass for the learner's.
as 'Git Server' server@example.com
# A colleague's commit may follow the learner's, so it has today's date too.
echo "${EPOCHSECONDS:-$(date +%s)}" >"$TMPDIR/.clock"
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
  printf '%s\0%s\0' "${1:0:100}" "${2:0:4000}" >>"$__pending/messages"
  tell "${1:0:100}: ${2:0:4000}"
}

refuse() {
  tell "$1"
  : >"$__pending/refused"
  exit 0
}

checkout() {
  __fresh pending/clone
  git clone -q --template= --shared --branch "$1" "$__repository" "$__folder"
  cd "$__folder" || exit
}

# What the command runs is the learner's to change, so the server runs it in another sandbox. See hosting/events.ts.
passes() {
  local __status=1 __attributes
  output="The commit's files could not be checked out."
  # A commit's own attributes could leave a failing test out of the archive.
  __attributes=$(git rev-parse --git-path info/attributes)
  [[ -f $__attributes ]] || write "$__attributes" '* -export-ignore -export-subst'
  if { printf '%s\0' "$2" && git archive "$1"; } >"$TMPDIR/check"; then
    echo check 1<>"$GITPROOF_RUN/paused"
    read -r __status <>"$GITPROOF_RUN/go"
    output=$(<"$TMPDIR/check-output")
  fi
  : >"$TMPDIR/check"
  return "$__status"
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
# The local names have underscores, so that no value of set-up's can take their place.
__each_script() {
  local __script __status __old=${3:-} __new=${4:-}
  [[ $__old == *[!0]* ]] || __old=
  [[ $__new == *[!0]* ]] || __new=
  for __script in "$__server"/private/scripts/*.sh; do
    [[ -f $__script && $(<"$__script") == *"$1"* ]] || continue
    if [[ -d $__pending ]]; then rm -rf "$__pending"; fi
    mkdir -p "$__pending/happened"
    set +e
    (
      set -e
      . "$__server/private/values.sh"
      . "$__script"
      if declare -F "$1" >/dev/null; then "$1" "${2:-}" "$__old" "$__new"; fi
    ) </dev/null >"$TMPDIR/script-output" 2>&1
    __status=$?
    set -e
    if ((__status == 0)); then
      __keep
    else
      { echo "$1 in ${__script##*/} failed:" && tail -n 8 "$TMPDIR/script-output"; } >>"$TMPDIR/broken"
    fi
    if [[ -e $__pending/refused ]]; then exit 1; fi
  done
}

# Without this, a script's failure would be reported to the learner, who must not see it.
exec 2>/dev/null
case $1 in
begin) __each_script before_push ;;
update) __each_script check_push "$2" "$3" "$4" ;;
post-receive) while read -r __from __to __ref; do __each_script after_push "$__ref" "$__from" "$__to"; done ;;
esac
