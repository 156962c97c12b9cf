#!/bin/sh
# Installed by Gitproof. It notes each ref update in ref-updates.log, and refuses nothing.
[ "$1" = committed ] || exit 0
while read -r old new ref; do
  case $new in
  *[!0]*) ;;
  # Packing a ref is reported as a deletion too.
  *) git --git-dir="${0%/*}/.." show-ref -q --verify "$ref" && continue ;;
  esac
  echo "${GITPROOF_PUSH:-$PPID} $old $new $ref"
done 2>/dev/null >>"${0%/*}/../ref-updates.log"
exit 0
