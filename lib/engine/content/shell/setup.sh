# Helpers for set-up scripts alone. Marks and values are kept outside the home folder, so no learner receives them.
mkdir -p "$TMPDIR"/key.git/{objects/pack,refs/marks}
echo 'ref: refs/heads/main' >"$TMPDIR/key.git/HEAD"
: >"$TMPDIR/values"
: >"$TMPDIR/copied"

echo '[gc]
	# This history has fixed dates in the past. A plain "git gc" must not take it for expired.
	reflogExpire = never
	reflogExpireUnreachable = never
	pruneExpire = never' >~/.gitconfig

# Copies a commit and all that it reaches into the key, apart from what earlier marks have copied.
mark() {
  local found common shallow object
  found=$(exec git rev-parse --git-common-dir --is-shallow-repository --verify "${2:-HEAD}")
  { read -r common; read -r shallow; read -r object; } <<<"$found"
  [[ $common == /* ]] || common=$PWD/$common
  GIT_OBJECT_DIRECTORY=$TMPDIR/key.git/objects GIT_ALTERNATE_OBJECT_DIRECTORIES=\"$common/objects\" \
    git pack-objects -q --revs --non-empty --window=0 --delta-base-offset "$TMPDIR/key.git/objects/pack/pack" \
    <<<"$object$(<"$TMPDIR/copied")" >/dev/null
  # A shallow clone gave only part of the history.
  [[ $shallow == true ]] || printf '\n^%s' "$object" >>"$TMPDIR/copied"
  echo "$object" >"$TMPDIR/key.git/refs/marks/$1"
}

value() {
  printf -v "$1" %s "$2"
  printf '%s\0%s\0' "$1" "$2" >>"$TMPDIR/values"
}

# Returns its result in __drawn, because capturing printed output would need a subshell.
__draw() {
  local hash
  hash=$(exec git hash-object --stdin <<<"$SEED $1")
  __drawn=$((16#${hash:0:8} % $2))
}

vary() {
  local __name=$1
  shift
  if ((SEED)); then
    __draw "$__name" $#
    shift "$__drawn"
  fi
  value "$__name" "$1"
}

vary_number() {
  if ((SEED)); then
    __draw "$1" $(($4 - $3 + 1))
    value "$1" $(($3 + __drawn))
  else
    value "$1" "$2"
  fi
}
