# The first process of a sandbox. It runs one request at a time for the server.
# A request is three NUL-ended fields on standard input: boundary, input length, script. The input arrives on
# descriptor 3. Both output streams end with the boundary, and standard output then has the exit status.
# Descriptor 6 is a second way to the server. Only a script that begins with "#channel" gets it, and that one runs on.

# Node cannot set close-on-exec on a pty, so this process inherits other sandboxes' terminals. Close them.
for fd in /dev/fd/*; do
  fd=${fd##*/}
  if ((fd > 3 && fd != 6)); then eval "exec $fd>&-"; fi
done

if [[ $1 == isolated ]]; then
  # The limits are set inside the user namespace, so the process limit counts only this sandbox.
  ulimit -u "$2" -d "$3" -n 512 -c 0 || exit
  echo 1000 >/proc/self/oom_score_adj
else
  # If the server has died, nothing else ends the scripts' background jobs. If it has sent SIGTERM, they have had that
  # too, and a second one would stop them from cleaning up.
  end_group() { trap '' TERM && kill -- -$$ && exit; }
  trap end_group PIPE
  trap 'kill $(jobs -p) 2>/dev/null; cd /; chmod -R u+rwX "${HOME%/*}"; rm -rf "${HOME%/*}"' EXIT
fi
# The first terminal that a session leader opens becomes its controlling terminal.
if [[ $GITPROOF_TTY ]]; then exec 4<>"$GITPROOF_TTY"; fi
unset GITPROOF_TTY
umask 022

# Prints the number of processes, the shell's folder, how much of its history is skipped (the first $1 bytes, if it has
# them) and the rest, each ended by a NUL. It runs at every prompt, so it is defined here: a request is read a byte at a time.
shell_state() {
  local folder= history= skipped=$1 LC_ALL=C
  [[ -f $GITPROOF_RUN/folder ]] && IFS= read -r folder <"$GITPROOF_RUN/folder"
  [[ -f $GITPROOF_RUN/history ]] && IFS= read -r -d '' history <"$GITPROOF_RUN/history"
  ((skipped <= ${#history})) || skipped=0
  set -- /proc/[0-9]*
  printf '%s\0' $# "$folder" "$skipped" "${history:skipped}"
}

# Prints a record for each folder, file and link. See listing.ts.
list_files() {
  LC_ALL=C exec find . -mindepth 1 -ignore_readdir_race -type d -printf 'd %m/%P\0' -o -printf '%y %m %s %T@ %C@ %i %n/%P\0'
}

while IFS= read -r -d '' boundary && IFS= read -r -d '' length && IFS= read -r -d '' script; do
  if ((length > 0)); then
    head -c "$length" <&3 | (cd && eval "$script") 3<&- 6<&-
  elif [[ $script == '#channel'* ]]; then
    (eval "$script") </dev/null >/dev/null 2>&1 3<&- 4<&- &
    echo $! >"$GITPROOF_RUN/channel-pid"
  else
    (cd && eval "$script") </dev/null 3<&- 6<&-
  fi
  printf '%s%03d' "$boundary" $?
  printf '%s' "$boundary" >&2
done
[[ $1 == isolated ]] || end_group
