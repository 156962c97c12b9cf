# These replace four helpers of set-up scripts, so that an ordinary script plays out on top of a long history.
# `history_stream` prints that history. None of them copies it, because the temporary folder is too small for that.

repo() {
  git init -q --template= "$HOME/$1"
  cd "$HOME/$1"
  mkdir -p .git/hooks .git/info
  history_stream | git fast-import --quiet
  git pack-refs --all
  git reset -q --hard
  echo "$PWD/.git/objects" >>"$TMPDIR/key.git/objects/info/alternates"
}

# A local clone shares the pack through a hard link.
remote() {
  local folder=$HOME/remotes/$1.git
  git clone -q --bare --template= . "$folder"
  git -C "$folder" remote remove origin
  mkdir -p "$folder/hooks"
  git remote add "$1" "$folder"
  git fetch -q "$1"
  echo "$folder/objects" >>"$TMPDIR/key.git/objects/info/alternates"
}

elsewhere() {
  __fresh clone
  git clone -q --shared --sparse "$HOME/remotes/$1.git" "$__folder"
  cd "$__folder"
}

# The key borrows its objects from the repositories above, so only a commit that one of them has can be marked.
mark() { git rev-parse --verify "${2:-HEAD}" >"$TMPDIR/key.git/refs/marks/$1"; }

mkdir -p "$TMPDIR/key.git/objects/info"
