# Git runs this in place of ssh, as "ssh HOST COMMAND". The sandbox has no network, so each step of Git's protocol goes
# by courier.sh to the incident's server, where real Git answers it.
export LC_ALL=C

fail() {
  echo "$1" >&2
  exit 255
}

[[ ${1#*@} == git.example.com ]] || fail "ssh: Could not resolve hostname ${1#*@}: only git.example.com can be reached from here"
service=${2%% *}
[[ $service == git-upload-pack || $service == git-receive-pack ]] || fail "ERROR: This server offers only fetch and push."
repository=${2#* }
repository=${repository//\'/}
repository=${repository#/}
repository=${repository%/}
repository=${repository#team/}
repository=${repository%.git}
read -r courier <"$GITPROOF_RUN/channel-pid"

need_courier() {
  kill -0 "$courier" 2>/dev/null || fail 'ssh: The connection was ended. Type "exit", and open the terminal again.'
}
need_courier

call=$GITPROOF_RUN/call.$$.$RANDOM
[[ $TMPDIR == /* && -d $TMPDIR && -w $TMPDIR ]] && call=$TMPDIR/.git-${call##*/}
trap 'rm -rf "$call"' EXIT
mkdir -p "$call" && mkfifo "$call/done" && exec 3<>"$call/done" || fail 'ssh: There is no room in /tmp.'
# This stays open, because a pipe that nobody has open loses what was written to it.
exec 4<>"$GITPROOF_RUN/calls"

# Sends the request, and passes the reply on. A reply is a status, lines for the person, an empty line, and Git's bytes.
send() {
  local status line
  echo "$call" >&4
  until read -r -t 5 status <&3; do need_courier; done
  ((status == 0)) || fail 'ssh: There is no room in /tmp for the answer.'
  {
    read -r status
    while IFS= read -r line && [[ $line ]]; do printf '%s\n' "$line" >&2; done
    cat
  } <"$call/reply"
  ((status == 0)) || exit 1
}

# Copies Git's packets up to the next flush packet, and keeps their text in $section. Fails if there were none.
copy_section() {
  local length left piece
  section=
  while IFS= read -r -d '' -n 4 length; do
    printf %s "$length"
    [[ $length != 0000 ]] || break
    for ((left = 16#$length - 4; left > 0; left--)); do
      IFS= read -r -d '' -n "$left" piece || exit 1
      printf %s "$piece"
      section+=$'\n'$piece
      left=$((left - ${#piece}))
      # A shorter piece was ended by a NUL, which a variable cannot hold.
      if ((left > 0)); then printf '\0'; fi
    done
  done
  [[ $section ]]
}

copy_push() {
  local section pack= updates=$'\n''[0-9a-f]{40} 0*[1-9a-f][0-9a-f]* '
  copy_section || return
  [[ $section =~ $updates ]] && pack=1
  [[ $section != *' push-options'* ]] || copy_section
  # Git closes its end after a pack. With deletions alone, it sends no pack and keeps it open.
  [[ -z $pack ]] || cat || fail 'ssh: There is no room in /tmp for this push.'
}

echo "$service refs $repository" >"$call/request"
send
if [[ $service == git-receive-pack ]]; then
  { echo "$service body $repository" && copy_push; } >"$call/request" && send
else
  while { echo "$service body $repository" && copy_section; } >"$call/request"; do send; done
fi
exit 0
