# Helpers for set-up scripts and proofs. docs/content.md describes them.
set -Eeuo pipefail
trap 'echo "line $LINENO failed with status $?: $BASH_COMMAND" >&2' ERR

# The clock is kept in a file, so that a tick in a subshell also advances it for the parent.
echo 1741000000 >"$TMPDIR/.clock"
tick() {
  local now
  read -r now <"$TMPDIR/.clock"
  now=$((now + (${1:-${__step:-5820}})))
  echo "$now" >"$TMPDIR/.clock"
  export GIT_AUTHOR_DATE="$now +0000" GIT_COMMITTER_DATE="$now +0000"
}
tick 0

# Converts to lower case in a loop, because `tr` costs three processes and macOS's bash has no ${name,,}.
as() {
  local email=${2:-} upper=ABCDEFGHIJKLMNOPQRSTUVWXYZ lower=abcdefghijklmnopqrstuvwxyz n
  if [[ ! $email ]]; then
    email=${1%% *}@example.com
    for ((n = 0; n < 26; n++)); do email=${email//${upper:n:1}/${lower:n:1}}; done
  fi
  export GIT_AUTHOR_NAME=$1 GIT_AUTHOR_EMAIL=$email GIT_COMMITTER_NAME=$1 GIT_COMMITTER_EMAIL=$email
}
as_learner() { unset GIT_AUTHOR_NAME GIT_AUTHOR_EMAIL GIT_COMMITTER_NAME GIT_COMMITTER_EMAIL; }

# `grep -q` exits at its first match, which can kill the Git command that feeds it before that has finished. This
# version sends its output to /dev/null instead, so it reads all of its input.
grep() {
  if [[ $1 =~ ^-[a-zA-Z]*q[a-zA-Z]*$ ]]; then
    local flags=${1//q/}
    shift
    if [[ $flags != - ]]; then set -- "$flags" "$@"; fi
    command grep "$@" >/dev/null
  else
    command grep "$@"
  fi
}

# `head` also exits early, so this version reads the rest of the pipe.
head() {
  if [[ $* =~ ^(-n\ ?|-)([1-9][0-9]*)$ ]]; then sed -n "1,${BASH_REMATCH[2]}p"; else command head "$@"; fi
}

repo() {
  # No template: its sample hooks would be most of every snapshot.
  git init -q --template= "$HOME/$1"
  cd "$HOME/$1"
  mkdir -p .git/hooks .git/info
}

remote() {
  git init -q --bare --template= "$HOME/remotes/$1.git"
  mkdir -p "$HOME/remotes/$1.git/hooks"
  git remote add "$1" "$HOME/remotes/$1.git"
}

append() {
  local file=$1
  shift
  if [[ $file == */* && ! -d ${file%/*} ]]; then mkdir -p "${file%/*}"; fi
  if (($#)); then printf '%s\n' "$@"; else cat; fi >>"$file"
}

write() {
  if [[ -f $1 ]]; then : >"$1"; fi
  append "$@"
}

replace() {
  local text
  IFS= read -r -d '' text <"$1" || true
  if [[ $text != *"$2"* ]]; then
    echo "replace: $1 does not contain: $2" >&2
    return 2
  fi
  printf '%s' "${text%%"$2"*}$3${text#*"$2"}" >"$1"
}

commit() {
  tick
  git add -A
  git -c maintenance.auto=false commit -q -m "$@"
}

# Commits for a drawn graph: each is called by its letter, and adds a file of that name.
dot() {
  local name
  for name; do
    echo "$name" >"$name.txt"
    commit "$name"
  done
}

# Sets __folder to a path that does not exist yet. `mktemp` would cost one more process.
__fresh() {
  local n=0
  while __folder=$TMPDIR/$1.$n && [[ -e $__folder ]]; do n=$((n + 1)); done
}

elsewhere() {
  __fresh clone
  git clone -q "$HOME/remotes/$1.git" "$__folder" 2>/dev/null
  cd "$__folder" || exit
}

scratch() {
  __fresh copy
  cp -Rp . "$__folder"
  cd "$__folder" || exit
  git update-index -q --refresh >/dev/null 2>&1 || true
}
