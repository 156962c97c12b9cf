# Every fault tells one story in four steps: a hot fix, the first part of the work, the rest with its promotion, and a
# tidy-up. The helpers for those are here, so that the faults differ only where they go wrong.
set -- $environments
value staging "${*: -2:1}"
value production "${*: -1}"

# Helpers that the probes use too. They carry their own copy of the reader, since the learner can edit the project's.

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

# build APP…: sets built to what they get in production.
build() { built=$(render "$production" "$@") || miss "In $production, the overlay of ${1}${2:+ or $2} does not build."; }

# gets APP KEY=VALUE…: in the last build.
gets() {
  local each
  for each in "${@:2}"; do
    grep -qxF "$1 $each" <<<"$built" || miss "In $production, $1 does not get the \`${each%%=*}\` that was signed off."
  done
}

# alter KEY FOLDER…: writes a new value wherever those folders have KEY=VALUE.
alter() {
  local file text
  for file in $(grep -rl "$1=" "${@:2}"); do
    text=$(sed "s/$1=[^\"']*/$1=next/" "$file")
    printf '%s\n' "$text" >"$file"
  done
}

# follows APP KEY: whether the last build has that new value.
follows() { grep -qxF "$1 $2=next" <<<"$built"; }

reader=$(<"$settings_reader")
value probe_tools "$(
  printf '%s=%q\n' reader "$reader" apps "$apps" overlay "$overlay" production "$production"
  declare -f folder_of render build gets alter follows
)"

# The work.

pick name $(sed -n 's/^name: //p' <<<"$rollouts")
record=$(awk -v RS= -v name="$name" '$2 == name' <<<"$rollouts")
while IFS= read -r line; do
  field=${line%%: *}
  IFS='|' read -r one two three <<<"${line#*: }"
  one=${one% } two=${two% }
  value "$field" "$one"
  case $field in
  first | second | third | trial | lasting) value "${field}_key" "${one%%=*}" ;;
  esac
  printf -v "${field}_2" %s "${two# }"
  printf -v "${field}_3" %s "${three# }"
done <<<"$record"
value staging_folder "$(folder_of "$app" "$staging")"
value production_folder "$(folder_of "$app" "$production")"
value other_folder "$(folder_of "$other" "$production")"
value base_folder "${app_base//APP/$app}"
value other_base "${app_base//APP/$other}"
value reviewer "$platform_lead"

pick_commit step_1 2 16
pick_commit step_2 24 38
pick_commit step_3 44 56
pick_commit step_4 64 80

begin_step() {
  local step=step_$1
  place=$(moved "${!step}")
  back_to "$place^"
}

end_step() { insert_before "$place"; }

# Prints a ticket that follows the newest one so far.
new_ticket() {
  git log -40 --format=%B | awk -v prefix="$ticket-" '
    match($0, prefix "[0-9]+") { n = substr($0, RSTART + length(prefix), RLENGTH - length(prefix)) + 0; if (n > top) top = n }
    END { print prefix (top + 1) }'
}

lower() { tr '[:upper:]' '[:lower:]' <<<"$1"; }

# add_variable FILE APP KEY=VALUE: to a patch of the container, which is made if it is not there.
add_variable() {
  [[ -f $1 ]] || write "$1" <<END
apiVersion: apps/v1
kind: Deployment
metadata:
  name: $2
spec:
  template:
    spec:
      containers:
        - name: $container
          env:
END
  append "$1" "            - name: ${3%%=*}" "              value: \"${3#*=}\""
}

# list_patch FOLDER FILE [SELECTOR]
list_patch() {
  local file=$1/kustomization.yaml
  grep -q '^patches:' "$file" || append "$file" '' 'patches:'
  append "$file" "  - path: $2"
  if [[ ${3:-} ]]; then append "$file" '    target:' '      kind: Deployment' "      labelSelector: $3"; fi
}

# stage APP KEY=VALUE. A fault can replace this.
stage() { append "$(folder_of "$1" "$staging")/$settings_file" "$2"; }

# merge_into COMMIT MESSAGE: merges HEAD.
merge_into() {
  local tip
  tip=$(git rev-parse HEAD)
  git checkout -q --detach "$1"
  as "$platform_lead"
  tick
  git merge -q --no-ff -m "$2" "$tip"
}

# Begins the hot fix, with the variable that production needs for good.
begin_hot_fix() {
  value hot_ticket "$(new_ticket)"
  hot_patch=$(lower "$hot_ticket").yaml
  add_variable "$production_folder/$hot_patch" "$app" "$lasting"
  list_patch "$production_folder" "$hot_patch"
  as "$on_call"
}

harmless_hot_fix() {
  begin_hot_fix
  commit "hotfix: set $lasting_key for $production $app

$lasting_2. that is not going to change, so this stays.
$hot_ticket."
}

first_part() {
  local start
  start=$(git rev-parse HEAD)
  value work "$(new_ticket)"
  branch=$(lower "$work")-$name
  as "$author"
  stage "$app" "$first"
  commit "$first_2

$first_3
For $work."
  append "$staging_folder/$settings_file" "$trial"
  commit "$trial_2

To help us test $work. This is for $staging only, and is no part of the fix.
$trial_3"
  merge_into "$start" "Merge branch '$branch'"
}

second_part() {
  local start
  start=$(git rev-parse HEAD)
  as "$author"
  stage "$app" "$second"
  commit "$second_2

$second_3"
  stage "$other" "$third"
  commit "$third_2

$third_3"
  merge_into "$start" "Merge branch '$name-follow-ups'

Testing $work showed that it needs these two as well. With them, it is
signed off in $staging."
}

tidy_up() {
  local each file
  pick patch_name runtime.yaml tuning.yaml container.yaml
  pick label_prefix example.com billing.example.com org.example.com
  as "$release_manager"
  git mv "$production_folder/$hot_patch" "$production_folder/$patch_name"
  replace "$production_folder/kustomization.yaml" "$hot_patch" "$patch_name"
  commit "Take a ticket number out of a file name

It looked like something that we had forgotten to delete."
  as "$platform_lead"
  for each in $apps; do
    for file in $(grep -rl "^    $owner_label: " "${app_base//APP/$each}"); do
      replace "$file" "    $owner_label: " "    $label_prefix/$owner_label: "
    done
  done
  for file in $(git grep -l "labelSelector: $owner_label="); do
    replace "$file" "labelSelector: $owner_label=" "labelSelector: $label_prefix/$owner_label="
  done
  commit "Put a prefix on the $owner_label label

The cost report reads only labels with this prefix, and the short name clashes
with one that the cloud provider sets."
}

# short_id NAME COMMIT: gives a value with the id that a planted commit has in the end.
short_id() { value "$1" "$(git rev-parse --short=7 "$(moved "$2")")"; }

plant

# The fix may be made in a base, so an earlier environment than staging may get it too.
guard_start "^($app ($first_key|$second_key)|$other $third_key)=" ${environments/$staging/}

say "$author" "I tried it in $staging again this morning, and it is fine there. Could it be the size of the pods? Those are different in $production."
