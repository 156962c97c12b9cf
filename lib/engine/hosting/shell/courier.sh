# Carries Git's requests out of the sandbox on descriptor 6, one at a time. It is not part of the command that asked, so
# Ctrl-C cannot leave half a request on the way. See ssh.sh for the other end.
exec 7<>"$GITPROOF_RUN/calls"
while IFS= read -r call <&7; do
  # A caller that is interrupted removes its files at any moment, so the request is opened last.
  [[ -f $call/request ]] && size=$(exec wc -c <"$call/request") && exec 8<"$call/request" || continue
  echo $((size)) >&6
  cat <&8 >&6
  exec 8<&-
  read -r size <&6 || exit
  # The reply is read to its end even if nobody waits for it, or there is no room for it.
  head -c "$size" <&6 | {
    status=0
    cat >"$call/reply" || { status=1 && cat >/dev/null; }
    echo "$status" 1<>"$call/done"
  }
done
