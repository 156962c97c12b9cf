# Writes a library, opskit, and makes it a submodule that the project updates three times. The library's commits are
# numbered steps, and ${at[N]} is step N on its main. A fault can define these, to depart from the healthy story:
#   library_history   makes the library's main, and can change the commits in ${pins[@]} and $seen
#   last_update       the project's last update of the submodule
#   last_merge        the merge of a feature branch that began before that update
#   on_the_machine    runs in the learner's copy of the library
library=$TMPDIR/opskit
value library_path "${vendor:-vendor}/opskit"
value library_address "$(address opskit)"
value project_address "$(address "$project")"
pick_person maintainer
pick_person updater "$maintainer"
pick_person helper "$maintainer" "$updater"
pick_person reporter "$maintainer" "$updater" "$helper"
draw feature feature

# From step 11 on, each has a file to itself, so that a fault can leave some out.
library_edits() {
  case $1 in
  1)
    message='Start a shared home for our shell helpers'
    write README.md '# opskit' '' 'Small POSIX shell helpers for release and deployment scripts. Source the files that you need from `lib/`.' '' \
      'Projects pin a commit of `main`. Other branches are deleted after review.'
    write lib/log.sh 'log() { echo "$*"; }' '' 'die() {' '  log "error: $*"' '  exit 1' '}'
    ;;
  2)
    message='Add retry'
    write lib/retry.sh '# retry TIMES COMMAND...' 'retry() {' '  left=$1' '  shift' '  until "$@"; do' '    left=$((left - 1))' \
      '    [ "$left" -gt 0 ] || return 1' '    sleep 1' '  done' '}'
    ;;
  3)
    message=$'Log to standard error\n\nMessages ended up in the output that callers capture.'
    replace lib/log.sh 'echo "$*"' 'echo "$*" >&2'
    ;;
  4)
    message='Add a lock, so that two releases cannot overlap'
    write lib/lock.sh '# lock NAME: holds until the script exits.' 'lock() {' '  held=/var/lock/$1' '  mkdir "$held" || die "$1 is locked"' \
      "  trap 'rmdir \"\$held\"' EXIT" '}'
    ;;
  5)
    message='Add fetch and wait_for'
    write lib/http.sh 'fetch() { curl -sS "$1" -o "$2"; }' '' 'wait_for() { retry 30 curl -fsS -o /dev/null "$1"; }'
    ;;
  6)
    message='Post release notices to chat'
    write lib/notify.sh '# Needs CHAT_URL.' 'notify() {' '  curl -fsS --data "text=$1" "$CHAT_URL"' '}'
    ;;
  7)
    message='Add helpers for tags'
    write lib/tags.sh 'latest_tag() { git tag | sort | tail -n 1; }' '' 'is_tagged() { git describe --exact-match >/dev/null 2>&1; }'
    ;;
  8)
    message='Pack and checksum a build'
    write lib/pack.sh '# pack FOLDER ARCHIVE' 'pack() {' '  tar -czf $2 -C $1 .' '}'
    write lib/checksum.sh 'checksum() { md5sum "$1" >"$1.sum"; }' '' 'verify() { md5sum -c "$1.sum"; }'
    ;;
  9)
    message='Add prune, for old releases on a host'
    write lib/prune.sh '# prune FOLDER KEEP' 'prune() {' '  ls -t "$1" | tail -n "+$2" | while read -r name; do' '    rm -r "${1:?}/$name"' '  done' '}'
    ;;
  10)
    message='Check for settings and free space before starting'
    write lib/require.sh 'require_env() { printenv "$1" >/dev/null || die "$1 is not set"; }'
    write lib/disk.sh '# In kilobytes.' "free_space() { df -k \"\$1\" | awk 'NR == 2 { print \$4 }'; }"
    ;;
  11)
    message=$'Make fetch fail on an HTTP error\n\nIt saved the error page as the download.'
    replace lib/http.sh 'curl -sS "$1"' 'curl -fsS "$1"'
    ;;
  12)
    message='Quote the paths in pack'
    replace lib/pack.sh '$2 -C $1' '"$2" -C "$1"'
    ;;
  13)
    message=$'Sort tags as versions\n\n1.9 came after 1.10.'
    replace lib/tags.sh 'git tag | sort' 'git tag --sort=version:refname'
    ;;
  14)
    message='Encode the text of a notice'
    replace lib/notify.sh '--data ' '--data-urlencode '
    ;;
  15)
    message=$'Keep as many releases as prune is told to\n\nIt kept one fewer.'
    replace lib/prune.sh '"+$2"' '"+$(($2 + 1))"'
    ;;
  16)
    message='Read df correctly when a device has a long name'
    replace lib/disk.sh 'df -k' 'df -Pk'
    ;;
  17)
    message='Treat an empty setting as missing'
    replace lib/require.sh 'printenv "$1" >/dev/null' '[ -n "$(printenv "$1")" ]'
    ;;
  18)
    message='Keep locks in /run/lock'
    replace lib/lock.sh /var/lock /run/lock
    ;;
  19)
    message='Put the time on each log line'
    replace lib/log.sh 'echo "$*"' 'echo "$(date -u +%T) $*"'
    ;;
  20)
    message=$'Use SHA-256 for checksums\n\nOld .sum files must be made again.'
    write lib/checksum.sh 'checksum() { sha256sum "$1" >"$1.sum"; }' '' 'verify() { sha256sum -c "$1.sum"; }'
    ;;
  21)
    message=$'Give retry a delay\n\nCallers must now pass it as the second argument.'
    write lib/retry.sh '# retry TIMES SECONDS COMMAND...' 'retry() {' '  left=$1 delay=$2' '  shift 2' '  until "$@"; do' \
      '    left=$((left - 1))' '    [ "$left" -gt 0 ] || return 1' '    sleep "$delay"' '  done' '}'
    replace lib/http.sh 'retry 30 ' 'retry 30 1 '
    ;;
  esac
}
last_step=21

# The steps that the project pins, and the commits of its main before which it does so. The fifth place is the merge's.
pick_number second 8 10
pick_number third 12 13
pick_number chosen 16 18
stops=(5 "$second" "$third" "$chosen" "$last_step")
places=()
for range in '8 18' '28 40' '50 62' '72 80' '88 96'; do
  pick_commit "place_${#places[@]}" $range
  name=place_${#places[@]}
  places+=("${!name}")
done

# Spreads the steps over the working hours before the update that takes them.
dates=()
from=$(git log -1 --format=%ct "$first_tag")
n=1
for i in 0 1 2 3 4; do
  to=$(($(git log -1 --format=%ct "${places[i]}^") - 86400))
  for ((first = n; n <= stops[i]; n++)); do
    time=$((from + (to - from) * (n - first + 1) / (stops[i] - first + 2)))
    dates[n]=$((time - time % 86400 + 32400 + time % 86400 / 3))
  done
  from=$((to + 5 * 86400))
done

# library_commit DATE MESSAGE [SECONDS]: with SECONDS, it was committed again that much later, as by a rebase.
library_commit() {
  git add -A
  GIT_AUTHOR_DATE="$1 +0000" GIT_COMMITTER_DATE="$(($1 + ${3:-0})) +0000" git -c maintenance.auto=false commit -q -m "$2"
}

# steps FROM TO [SECONDS]: commits those steps, and notes them in ${at[@]}.
steps() {
  local n message
  for ((n = $1; n <= $2; n++)); do
    library_edits "$n"
    if ((n == chosen || n == chosen - 1)); then as "$updater"; elif ((n % 3 == 0)); then as "$helper"; else as "$maintainer"; fi
    library_commit "${dates[n]}" "$message" "${3:-0}"
    at[n]=$(git rev-parse HEAD)
  done
}

# update FROM TO: commits the project's move from one commit of the library to another.
update() {
  git update-index --cacheinfo "160000,$2,$library_path"
  commit "Update opskit

$(git -C "$library" log --reverse --format='* %s' "$1..$2")${3:-}"
}

library_history() { steps 1 "$last_step"; }
last_update() { update "${pins[2]}" "${pins[3]}"; }
last_merge() { git merge -q --no-ff -m "Merge branch '$feature_branch'" "$1"; }
on_the_machine() { :; }
plant

git init -q --template= "$library"
cd "$library"
at=()
pins=()
library_history
for i in 0 1 2 3; do pins[i]=${pins[i]:-${at[stops[i]]}}; done
seen=${seen:-${pins[3]}}
host opskit
mark library-earlier "${at[chosen - 2]}"
mark old-library main
mark wanted "${wanted:-${pins[3]}}"
value wanted_id "$(git rev-parse --short=10 "${wanted:-${pins[3]}}")"

git init -q --template= "$TMPDIR/nightly"
cd "$TMPDIR/nightly"
write README.md 'The nightly build keeps here what it last checked out.'
as 'Nightly build'
library_commit "${dates[1]}" 'Say what this is for'
host nightly

cd "$workshop"
back_to "${places[0]}^"
write .gitmodules "[submodule \"$library_path\"]" $'\t'"path = $library_path" $'\t'"url = $library_address"
write "$docs/opskit.md" '# opskit' '' "\`$library_path\` is a submodule, with shell helpers for the release machine. Get it with" \
  '`git submodule update --init`.' '' 'Try a new version on that machine before you move the pin, and list what it brings in the message.'
mkdir -p "$library_path"
git update-index --add --cacheinfo "160000,${pins[0]},$library_path"
as "$maintainer"
commit 'Add opskit, the shared helpers for releases'
insert_before "${places[0]}"

for i in 1 2; do
  place=$(moved "${places[i]}")
  back_to "$place^"
  if ((i == 1)); then as "$updater"; else as "$helper"; fi
  update "${pins[i - 1]}" "${pins[i]}"
  fork=$(git rev-parse HEAD)
  insert_before "$place"
done

back_to "$fork"
change "$feature"
feature_tip=$(git rev-parse HEAD)

place=$(moved "${places[3]}")
back_to "$place^"
as "$updater"
last_update
value last_update_id "$(git rev-parse --short=10 HEAD)"
insert_before "$place"

place=$(moved "${places[4]}")
back_to "$place^"
as "$feature_author"
tick
last_merge "$feature_tip"
value merge_id "$(git rev-parse --short=10 HEAD)"
insert_before "$place"

pin=$(git rev-parse "main:$library_path")
value pin_id "${pin:0:10}"
mark window "$first_tag^{commit}"
mark old-main main
git checkout -q --detach
git rm -q --cached "$library_path" .gitmodules "$docs/opskit.md"
git commit -q -m 'Without the submodule'
mark other-work
git checkout -q -f main
publish

# The old machine's copy of the library. It was last fetched at about the time of the last update.
cd "$HOME/$project"
git submodule -q init
git init -q --template= "$library_path"
cd "$library_path"
git remote add origin "$(git -C "$HOME/$project" config "submodule.$library_path.url")"
git -C "$library" pack-objects -q --revs --stdout <<<"$pin"$'\n'"$seen" | git index-pack --stdin >/dev/null
as "$updater"
export GIT_COMMITTER_DATE="$((dates[chosen] + 900)) +0000"
git update-ref -m 'fetch: fast-forward' refs/remotes/origin/main "$seen"
git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/main
git checkout -q -B main "$pin"
git branch -q --set-upstream-to=origin/main
write lib/parallel.sh '# TODO: this loses the exit status, and has no limit yet.' 'each() {' '  command=$1' '  shift' \
  '  for item; do "$command" "$item" & done' '  wait' '}'
library_commit "$((dates[chosen] + 2700))" $'WIP: run uploads in parallel\n\nNot ready. It hides failures.'
GIT_COMMITTER_DATE="$((dates[chosen] + 3000)) +0000" git checkout -q --detach "$pin"
on_the_machine
cd "$HOME/$project"
git submodule -q absorbgitdirs

say "$helper" "It could be a missing deploy key on the new machine. I have not checked."
