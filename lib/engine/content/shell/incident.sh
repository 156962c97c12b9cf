# Sets an incident up. $TMPDIR/source has the base and the scripts; see incidents/source-files.ts. docs/incidents.md
# describes the helpers.
__source=$TMPDIR/source

# Names the author's file and line, even if it was a helper that failed. The arguments are a status and a command.
__report_failure() {
  local n
  for ((n = 1; n < ${#BASH_SOURCE[@]}; n++)); do
    [[ ${BASH_SOURCE[n]} == "$__source"/*/setup.sh ]] || continue
    echo "${BASH_SOURCE[n]#"$__source"/}:${BASH_LINENO[n - 1]}: failed with status $1: $2" >&2
    return
  done
  echo "line ${BASH_LINENO[0]} failed with status $1: $2" >&2
}
trap '__report_failure $? "$BASH_COMMAND"' ERR

__changes=$__source/changes
__server=$HOME/gitproof-server
__drawn_changes=' '
workshop=$TMPDIR/workshop

# During set-up, the server's address leads straight to its folder.
export GIT_SSH_VARIANT=simple
export GIT_SSH_COMMAND="f() { cd '$__server' && name=\${2##*/} && exec \"\${2%% *}\" \"\${name%\\'}\"; }; f"

__need_choices() {
  (($2 > 0)) || { echo "there is nothing to pick for $1" >&2 && return 2; }
}

# Unlike vary, these choose for seed 0 too, and no choice is the usual one.
pick() {
  local __name=$1
  shift
  __need_choices "$__name" $#
  __draw "$__name" $#
  shift "$__drawn"
  value "$__name" "$1"
}

pick_number() {
  __need_choices "$1" $(($3 - $2 + 1))
  __draw "$1" $(($3 - $2 + 1))
  value "$1" $(($2 + __drawn))
}

# changes KIND [CHANGE]: prints the spare changes of a kind that have not been drawn, or only those near CHANGE.
changes() {
  local name kind near count
  while read -r name kind count near; do
    [[ $kind == "${1%+}" && $near == "${2:-}" && $__drawn_changes != *" $name "* ]] || continue
    if [[ $1 != *+ ]] || ((count > 1)); then echo "$name"; fi
  done <"$__changes/index"
}

# draw NAME KIND [CHANGE]: picks one of those, and gives a value NAME_FIELD for each of its fields.
draw() {
  local __choices __file
  __choices=$(changes "$2" "${3:-}")
  if [[ -z $__choices ]]; then
    echo "draw: the base has no more spare changes of the kind $2${3:+ near $3}" >&2
    return 2
  fi
  pick "$1" $__choices
  __drawn_changes+="${!1} "
  for __file in "$__changes/${!1}"/*; do
    [[ ${__file##*/} == *.* ]] || value "$1_${__file##*/}" "$(<"$__file")"
  done
}

# mainline [OPTION…]: prints the commits of main, oldest first, before which any spare change can be inserted.
mainline() { git rev-list --first-parent --reverse "$@" "$(moved "$__window")..main"; }

# pick_commit NAME FROM TO [OPTION…]: picks one of those, between two percentages of the way from the oldest to the newest.
pick_commit() {
  local __name=$1 __from=$2 __to=$3 __count
  shift 3
  set -- $(mainline "$@")
  __count=$#
  __need_choices "$__name" $#
  __from=$(((__count - 1) * __from / 100))
  __draw "$__name" $(((__count - 1) * __to / 100 - __from + 1))
  shift $((__from + __drawn))
  value "$__name" "$1"
}

# pick_person NAME [OTHER…]: picks one of the base's authors who is none of the others.
pick_person() {
  local __name=$1 __person __people=()
  shift
  while IFS= read -r __person; do
    [[ " $* " == *" $__person "* ]] || __people+=("$__person")
  done <"$__source/people"
  pick "$__name" "${__people[@]}"
}

say() { printf '%s\0%s\0' "$1" "$2" >>"$__server/messages"; }

address() { echo "git@git.example.com:team/$1.git"; }

# host NAME: puts every ref of the current repository on the server, with nothing that they do not reach.
host() {
  local folder=$__server/$1.git objects
  git init -q --bare --template= "$folder"
  mkdir "$folder/hooks"
  git for-each-ref --format='%(objectname) %(refname)' --sort=refname refs/heads refs/pull refs/tags >"$folder/packed-refs"
  objects=$(git rev-parse --absolute-git-dir)/objects
  cut -d ' ' -f 1 "$folder/packed-refs" |
    GIT_OBJECT_DIRECTORY=$folder/objects GIT_ALTERNATE_OBJECT_DIRECTORIES=\"$objects\" \
      git pack-objects -q --revs --no-reuse-delta --delta-base-offset "$folder/objects/pack/pack" >/dev/null
  git remote add origin "$(address "$1")" 2>/dev/null || true
}

# Hosts the workshop as origin, and makes the learner's clone. The options are those of git clone.
publish() {
  cd "$workshop"
  host "$project"
  __resume_clock
  (
    as_learner
    git clone -q --template= "$@" "$(address "$project")" "$HOME/$project"
    mkdir -p "$HOME/$project"/.git/{hooks,info}
  )
}

plant() { . "$__source"/faults/*/setup.sh; }

__load_base() {
  mkdir -p "$__server"/private/{happened,scripts,changes}
  : >"$__server/messages"
  . "$__source/facts.sh"
  git init -q --template= "$workshop"
  cd "$workshop"
  git config maintenance.auto false
  git fast-import --quiet <"$__source/history"
  __window=$(git rev-parse refs/window)
  git update-ref -d refs/window
  git reset -q --hard
  __resume_clock
}

# Gives the server its events, with the values and the spare changes that they may use.
__start_server() {
  local folder stage name text scripts=
  for name in "$__source"/server/*; do
    [[ -f $name ]] || continue
    cp "$name" "$__server/private/scripts/"
    scripts+=$(<"$name")
  done
  # A hook that no script needs would only slow each push down.
  for stage in begin:before_push update:check_push post-receive:after_push; do
    [[ $scripts == *"${stage#*:}"* ]] || continue
    stage=${stage%:*}
    for folder in "$__server"/*.git; do
      printf '#!/bin/sh\n[ -z "$GITPROOF_HOOK" ] || exec bash "$GITPROOF_HOOK" %s "$@"\n' "$stage" >"$folder/hooks/$stage"
      chmod +x "$folder/hooks/$stage"
    done
  done
  while IFS= read -r -d '' name && IFS= read -r -d '' text; do
    printf '%s=%q\n' "$name" "$text"
  done <"$TMPDIR/values" >"$__server/private/values.sh"
  for name in $__drawn_changes; do cp -R "$__changes/$name" "$__server/private/changes/"; done
}

__set_up_incident() {
  local __event
  __load_base
  . "$__source"/incidents/*/setup.sh
  [[ -d $__server/$project.git ]] || publish
  for __event in $(<"$__source/event-ids"); do
    cd "$workshop"
    if [[ -f $__source/events/$__event/setup.sh ]]; then . "$__source/events/$__event/setup.sh"; fi
  done
  __start_server
}
