# These replace three helpers of set-up scripts, so that an ordinary script plays out on top of a long history.
# `history_stream` prints that history.

repo() {
  git init -q --template= "$HOME/$1"
  cd "$HOME/$1"
  mkdir -p .git/hooks .git/info
  history_stream | git fast-import --quiet
  git pack-refs --all
  git reset -q --hard
}

# A local clone shares the pack through a hard link.
remote() {
  local folder=$HOME/remotes/$1.git
  git clone -q --bare --template= . "$folder"
  git -C "$folder" remote remove origin
  mkdir -p "$folder/hooks"
  git remote add "$1" "$folder"
  git fetch -q "$1"
}

# This one copies neither the history nor the nested files, which would nearly fill the temporary folder.
elsewhere() {
  __fresh clone
  git clone -q --shared --sparse "$HOME/remotes/$1.git" "$__folder"
  cd "$__folder"
}
