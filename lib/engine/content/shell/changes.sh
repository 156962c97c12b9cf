# A base's spare changes, for an incident's set-up and for its events. Each is a folder in $__changes.

# edits CHANGE [N]: changes the files as its Nth commit does, or as they all do, and commits nothing.
edits() {
  local __file
  for __file in "$__changes/$1"/${2:-*}.edits; do . "$__file"; done
}

# change CHANGE [N]: makes its Nth commit, or all of them, as its author.
change() {
  local __file
  for __file in "$__changes/$1"/${2:-*}.edits; do
    . "$__file"
    (
      as "$(<"$__changes/$1/author")"
      commit "$(<"${__file%.edits}.message")"
    )
  done
  tick 0
}

about() { printf '%s\n' "$(<"$__changes/$1/$2")"; }

# Replaces whole lines, which must be in the file exactly once.
__edit() {
  local text
  IFS= read -r -d '' text <"$1" || true
  text=$'\n'$text
  local before=${text%%$'\n'"$2"*}
  local after=${text:${#before}+1+${#2}}
  if [[ $before == "$text" || $'\n'$after == *$'\n'"$2"* ]]; then
    echo "$1 does not have these lines exactly once: $2" >&2
    return 2
  fi
  text=$before$'\n'$3$after
  printf %s "${text:1}" >"$1"
}

__write() {
  if [[ $1 == */* && ! -d ${1%/*} ]]; then mkdir -p "${1%/*}"; fi
  printf %s "$2" >"$1"
}
