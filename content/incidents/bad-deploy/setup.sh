# Every fault has a window with the same kinds of change, in an order that the seed draws. A fault calls fill_window, and
# then says which change does the harm, in lines of the form "APP NAME=VALUE":
#   harmful   what production gets now, and fails with
#   restored  what it had before
#   siblings  what the same commit brought, and must stay
# It also sets the values bad_commit, and rollback: the commands of a right repair, for the mistakes.
set -- $environments
value staging "${*: -2:1}"
value production "${*: -1}"
value recovery_tag "$next_tag.1"

# Helpers that the probes and the canary use too. They carry their own copy of the reader, since the learner can edit the
# project's.

folder_of() {
  local path=${overlay//APP/$1}
  echo "${path//ENV/$2}"
}

# render ENV [APP…]: prints what the apps get, as lines "APP NAME=VALUE".
render() {
  local env=$1 each status=0
  shift
  mkdir -p .render
  { echo resources: && for each in ${*:-$apps}; do echo "- ../$(folder_of "$each" "$env")"; done; } >.render/kustomization.yaml
  # With these two settings, so short a run takes about half the processor time.
  GOMAXPROCS=1 GOGC=400 kustomize build .render 2>/dev/null | awk -v all=1 "$reader" | LC_ALL=C sort || status=1
  rm -r .render
  return "$status"
}

# digest ENV PATTERN APP…: prints the settings that do not match, and for each app a checksum of its manifests' other
# fields. Whatever is in another namespace is printed in full.
digest() {
  local env=$1 free=$2 lines each
  shift 2
  lines=$(render "$env" "$@") || return
  grep -Ev "^[^=]*/|$free" <<<"$lines"
  for each; do echo "$each ~manifests=$(grep "^$each [^=]*/" <<<"$lines" | cksum)"; done
  local IFS='|'
  grep -Ev "^($*) " <<<"$lines" || true
}

list_files() { find . -name .git -prune -o -type f -exec cksum {} + -o ! -type d -print; }

# unchanged ENV PATTERN DIGEST INPUTS: INPUTS has lines "APP FOLDER…". An app whose folders have no file in $changed
# would build as it did before, so it is not built.
unchanged() {
  local each folders folder touched= before now odd
  while read -r each folders; do
    for folder in $folders; do
      if [[ $changed == *"$folder/"* ]]; then touched+=" $each" && break; fi
    done
  done <<<"$4"
  [[ $touched ]] || return 0
  now=$(digest "$1" "$2" $touched) || miss "The overlays for $1 do not all build."
  before=$(grep -E "^(~${touched// /|}) " <<<"$3")
  odd=$(printf '%s\n' "$now" "$before" | LC_ALL=C sort | uniq -u | sed -n '1s/=.*//p')
  [[ $odd == '' || $odd == *~manifests ]] || miss "In $1, ${odd%% *} no longer gets the same \`${odd#* }\`."
  [[ $now == "$before" ]] || miss "In $1, something other than a setting has changed in the manifests."
}

# inputs_of FOLDER: prints it, and each folder that it includes. Kustomize reads no file outside those.
inputs_of() {
  local dash path folder
  printf ' %s' "$1"
  while read -r dash path; do
    [[ $dash == - && $path == ../* ]] || continue
    folder=$1
    while [[ $path == ../* ]]; do path=${path#../} folder=${folder%/*}; done
    inputs_of "$folder/$path"
  done <"$1/kustomization.yaml"
}

# guard_start PATTERN ENV…: makes the guard's script. In those environments, settings that match are free to change.
guard_start() {
  local env each free inputs script
  script="changed=\$({ list_files && echo $(printf %q "$(list_files)"); } | LC_ALL=C sort | uniq -u)"
  for env in $environments; do
    free='^$'
    if [[ " ${*:2} " == *" $env "* ]]; then free=$1; fi
    inputs=$(for each in $apps; do echo "$each$(inputs_of "./$(folder_of "$each" "$env")")"; done)
    script+=$'\n'$(printf 'unchanged %q %q %q %q' "$env" "$free" "$(digest "$env" "$free" $apps)" "$inputs")
  done
  value compare_with_start "$(declare -f digest list_files unchanged)
$script"
}

# build LINES…: sets built to what production gets, for the apps that those lines name.
build() {
  built=$(render "$production" $(printf '%s\n' "$@" | cut -d ' ' -f 1 | sort -u)) ||
    miss "The overlays for $production do not all build."
}

# gets LINES DESCRIPTION: in the last build.
gets() {
  local lacking
  lacking=$(grep -vxF "$built" <<<"$1" | sed -n '1s/=.*//p') || true
  [[ -z $lacking ]] || miss "In $production, the \`${lacking#* }\` of ${lacking%% *} is not $2."
}

reader=$(<"$settings_reader")
value probe_tools "$(
  printf '%s=%q\n' reader "$reader" apps "$apps" overlay "$overlay" production "$production"
  declare -f folder_of render build gets
)"

# The window.

# shuffle NAME WORD…: sets NAME to the words, in an order that the seed chooses.
shuffle() {
  local name=$1 order= rest chosen
  shift
  while (($# > 1)); do
    chosen=${name}_$#
    pick "$chosen" "$@"
    order+="${!chosen} "
    rest=" $* "
    set -- ${rest/ ${!chosen} / }
  done
  printf -v "$name" %s "$order$1"
}

# Moves the clock to the morning of the next working day. Day 0 of the clock was a Thursday.
next_day() {
  tick 0
  local now=${GIT_COMMITTER_DATE% *}
  local day=$((now / 86400 + 1))
  while (((day + 3) % 7 > 4)); do day=$((day + 1)); done
  tick $((day * 86400 + 8 * 3600 + now % 7919 - now))
}

value_in() { sed -n "s/^$2=//p" "$1"; }
version_in() { sed -n 's/^ *newTag: //p' "$(folder_of "$1" "$2")/kustomization.yaml"; }
set_version() { replace "$(folder_of "$1" "$2")/kustomization.yaml" "newTag: $(version_in "$1" "$2")" "newTag: $3"; }
as_owner_of() { as "$(git log -1 --format=%an --diff-filter=A -- "${app_base//APP/$1}/$settings_file")"; }

# read_tuning APP N: sets setting and subject.
read_tuning() { read -r _ setting subject <<<"$(grep "^$1 " <<<"$tunings" | sed -n "$2p")"; }

# Sets new_versions to lines "APP OLD NEW", where OLD is what production runs.
release_to_staging() {
  local each major minor
  new_versions=
  as "$bot"
  for each; do
    IFS=. read -r major minor _ <<<"$(version_in "$each" "$staging")"
    new_versions+="$each $(version_in "$each" "$production") $major.$((minor + 1)).0"$'\n'
    set_version "$each" "$staging" "$major.$((minor + 1)).0"
    commit "Update $each to $major.$((minor + 1)).0 in $staging"
  done
  value new_versions "$(printf %s "$new_versions" | LC_ALL=C sort)"
}

promote_images() {
  local each new
  while read -r each _ new; do set_version "$each" "$production" "$new"; done <<<"$new_versions"
  as "$bot"
  commit "Promote 3 images to $production

$(awk '{ print $1, $2, "->", $3 }' <<<"$new_versions")"
  promotion=$(git rev-parse HEAD)
}

# Sets defaults to lines "KEY OLD NEW".
change_defaults() {
  local key old setting reason reasons=
  shuffle default_keys $(sed 's/=.*//' <<<"$shared_tunings")
  set -- $default_keys
  defaults=
  for key in "$1" "$2" "$3"; do
    read -r setting reason <<<"$(grep "^$key=" <<<"$shared_tunings")"
    old=$(value_in "$shared_settings" "$key")
    replace "$shared_settings" "$key=$old" "$setting"
    defaults+="$key $old ${setting#*=}"$'\n'
    reasons+=$'\n'"- $reason"
  done
  as "$platform_lead"
  commit "Tune the shared defaults after the load test
$reasons"
  defaults_commit=$(git rev-parse HEAD)
}

# What the person who resolves the conflict does besides keeping both sides. A fault can replace this.
while_resolving() { :; }

# Two commits add a line below the same one, and so conflict.
merge_with_conflict() {
  local anchor
  anchor=$(grep "^$capacity_key=" "$capacity_file")$'\n'
  as_owner_of "$capacity_app"
  git checkout -q --detach
  read_tuning "$capacity_app" 1
  value merged_setting "$setting"
  replace "$capacity_file" "$anchor" "$anchor$setting"$'\n'
  commit "$subject"
  local tip branch
  tip=$(git rev-parse HEAD)
  branch=$capacity_app-$(tr 'A-Z_' 'a-z-' <<<"${setting%%=*}")
  git checkout -q main
  read_tuning "$capacity_app" 2
  replace "$capacity_file" "$anchor" "$anchor$setting"$'\n'
  commit "$subject"
  as "$platform_lead"
  git merge -q --no-commit -s ours "$tip" 2>/dev/null
  replace "$capacity_file" "$anchor" "$anchor$merged_setting"$'\n'
  while_resolving
  commit "Merge branch '$branch'"
  merge_commit=$(git rev-parse HEAD)
}

tune() {
  pick "tuning_of_${1//-/_}" 1 2
  local nth=tuning_of_${1//-/_}
  read_tuning "$1" "${!nth}"
  append "$(folder_of "$1" "$production")/$settings_file" "$setting"
  as_owner_of "$1"
  commit "$subject"
}

fill_window() {
  local step heading
  pick capacity_app $(cut -d ' ' -f 1 <<<"$capacities")
  value capacity_key "$(sed -n "s/^$capacity_app //p" <<<"$capacities")"
  value capacity_file "$(folder_of "$capacity_app" "$production")/$settings_file"
  shuffle released $apps
  shuffle tuned $(tr ' ' '\n' <<<"$apps" | grep -vx "$capacity_app")
  shuffle steps promote_images change_defaults merge_with_conflict tune_1 tune_2 tune_3
  draw aside chore

  next_day
  set -- $released
  release_to_staging "$1" "$2" "$3"
  set -- $tuned
  for step in $steps; do
    next_day
    case $step in
    tune_*)
      tune "$1"
      shift
      ;;
    *) "$step" ;;
    esac
    if [[ $step == tune_1 ]]; then change "$aside"; fi
  done

  next_day
  heading=$(grep -m 1 '^## ' "$changelog")
  replace "$changelog" "$heading" "## $next_tag

$(awk '{ print "- " $1, $3 "." }' <<<"$new_versions")
- Settings are tuned for the busy weeks ahead.

$heading"
  as "$release_manager"
  commit 'Record the last window before the freeze'
  tick 240
  git tag -a -m 'Change window, the last before the freeze' "$next_tag"
}

plant

# The rest of the bad commit's changes are an aim, so the guard leaves them out.
own="^($(printf '%s\n' "$restored" "$siblings" | sed 's/=.*//' | paste -s -d '|' -))="
guard_start "$own" "$production"

# Nothing later in the window touches the harmful value. So the canary knows these commits without building them.
value window_commits "$(git rev-list "$last_tag..$next_tag")"
value failing_commits "$(git rev-parse "$bad_commit" && git rev-list --ancestry-path "$bad_commit..$next_tag")"
value canary "set -o pipefail
$probe_tools
lines=\$(render $production) || exit 2
! grep -qxF '$harmful' <<<\"\$lines\""

mark good-window "$last_tag^{commit}"
mark bad-window main
say "$release_manager" "Customer care asks whether it is the payment provider again. Their status page shows nothing, but it was slow to say so last time."
