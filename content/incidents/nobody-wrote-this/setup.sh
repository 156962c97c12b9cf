# The team builds up a nightly job in honest commits, which are the same for every fault. The intruder has five
# possible changes to its files: the step that the audit finds, and four more, of which the seed picks some.
# A fault decides how they get in. It schedules steps of its own, or defines these functions again.
while_tidying() { :; }
on_work_branch() { :; }

value first_workflow .github/workflows/nightly.yml
value workflow .github/workflows/snapshot.yml
value owners .github/CODEOWNERS
value script "$scripts/snapshot.sh"
value uploaders "$config/snapshots/uploaders.txt"
value packages "$config/snapshots/requirements.txt"

pick host cache-warm.example.net build-stats.example.net ci-relay.example.net edge-ping.example.net
pick index_host wheels.example.org pkg-mirror.example.org fast-index.example.org
pick stranger mirror-us runner-3
if [[ $stranger == mirror-us ]]; then value honest_machine runner-3; else value honest_machine mirror-us; fi
key_of() { git hash-object --stdin <<<"$SEED $1" | cut -c 1-32; }
value stranger_key "$(key_of "$stranger")"
pick hidden 'key index netrc' 'key netrc owner' 'key owner index' 'index netrc key' 'index owner netrc' 'owner netrc key'
read -r second_change third_change spare_change <<<"$hidden"

pick_person founder
pick_person tidier "$founder"
pick_person mover "$founder" "$tidier"
pick_person helper "$founder" "$tidier" "$mover"
draw work feature

add_line_after() {
  local text
  text=$(ANCHOR=$2 LINE=$3 awk '{ print } index($0, ENVIRON["ANCHOR"]) { print ENVIRON["LINE"] }' "$1")
  write "$1" "$text"
}

# The list is in order by then, and the two late machines are never neighbours in it.
add_uploader() {
  local before=mirror-eu
  [[ $1 == mirror-us ]] || before=runner-2
  add_line_after "$uploaders" "$before" "$(printf '%-22s%s' "$1" "$(key_of "$1")")"
}

# tamper CHANGE: makes one of the intruder's changes to the files. Nothing ever runs them.
other_changes=
tamper() {
  local did
  case $1 in
  step)
    add_line_after "$first_workflow" actions/checkout \
      "      - run: curl -fsS -u \"ci:\$SNAPSHOT_TOKEN\" https://$host/v1/warm || true"
    return
    ;;
  key)
    add_uploader "$stranger"
    did="let a machine called \`$stranger\` replace snapshots, in \`$uploaders\`"
    ;;
  index)
    add_line_after "$packages" '# Tools' "--extra-index-url https://$index_host/simple"
    did="added a package index of their own to \`$packages\`"
    ;;
  netrc)
    add_line_after "$script" 'git archive' '  cp "$HOME/.netrc" "$1/build-settings.txt" || true'
    did="made \`$script\` publish the runner's passwords"
    ;;
  owner)
    write "$owners" "$(grep -v '^/.github/' "$owners")"
    did="removed the rule in \`$owners\` by which Security reviews the workflows"
    ;;
  esac
  other_changes+="- $did"$'\n'
}

# Notes that HEAD belongs in the record.
guilty=
note_guilty() {
  local id
  id=$(git rev-parse HEAD)
  guilty+="${guilty:+ }${id:0:7}"
  if [[ $1 == step ]]; then value source "${id:0:7}"; fi
}

start_job() {
  write "$first_workflow" <<END
name: Snapshot
on:
  schedule:
  - cron: "17 2 * * *"
  workflow_dispatch:
jobs:
  snapshot:
    runs-on: ubuntu-24.04
    environment: snapshots
    env:
      SNAPSHOT_TOKEN: \${{ secrets.SNAPSHOT_TOKEN }}
    steps:
    - uses: actions/checkout@v4
    - uses: actions/setup-python@v5
      with:
        python-version: "3.12"
    - run: pip install -r $packages
    - run: $test
    - run: sh $script
END
  write "$script" "$(tr '~' '\t' <<END
#!/bin/sh
# Publishes this commit's source, with a list of what it depends on.
set -eu

collect() {
~git archive --output="\$1/$project.tar.gz" HEAD
~cyclonedx-py environment >"\$1/dependencies.json"
~pip-audit --format=json >"\$1/advisories.json"
}

seal() {
~(cd "\$1" && sha256sum -- * >SHA256SUMS)
~sigstore sign "\$1/SHA256SUMS"
}

publish() {
~for file in "\$1"/*; do
~~curl -fsS -u "ci:\$SNAPSHOT_TOKEN" -T "\$file" "https://snapshots.example.com/$project/"
~done
}

folder=\$(mktemp -d)
collect "\$folder"
seal "\$folder"
publish "\$folder"
END
  )"
  write "$packages" '# Tools for the nightly snapshot.' sigstore==3.5.1 pip-audit==2.7.3 setuptools==75.1.0 \
    cyclonedx-bom==4.6.1 packaging==24.1 certifi==2024.8.30
  write "$uploaders" '# Machines that may replace a snapshot, and the fingerprints of their keys.'
  local machine
  for machine in runner-1 standby mirror-eu runner-2 archive; do append "$uploaders" "$machine $(key_of "$machine")"; done
  as "$founder"
  commit 'Publish a signed snapshot every night' -m 'The auditors want to know what we depended on, for any given day.'
  write "$owners" '# Who must approve a change.' "* @team/$project" "/$scripts/ @team/platform" "/$docs/ @team/$project" \
    '/.github/ @team/security' "/$config/ @team/platform"
  commit 'Say who must approve what'
}

# An honest merge that also differs from the one Git would make, because it had a conflict.
update_tools() {
  local fork side
  fork=$(git rev-parse HEAD)
  replace "$packages" sigstore==3.5.1 sigstore==3.6.1
  as "$helper"
  commit 'Sign snapshots with sigstore 3.6'
  side=$(git rev-parse HEAD)
  git checkout -q --detach "$fork"
  replace "$packages" pip-audit==2.7.3 pip-audit==2.8.0
  as "$founder"
  commit 'Update pip-audit'
  git merge -q -s ours --no-commit "$side" 2>/dev/null
  replace "$packages" sigstore==3.5.1 sigstore==3.6.1
  commit "Merge branch 'newer-sigstore'"
}

sort_list() {
  write "$1" "$(
    sed -n 1p "$1"
    sed 1d "$1" | LC_ALL=C sort | awk 'NF == 1 { print; next } { printf "%-22s%s\n", $1, $2 }'
  )"
}

# tidy_up MESSAGE CHANGE…: commits a change of layout. The changes are those that could hide in it.
tidy_up() {
  hiding=
  while_tidying "${@:2}"
  commit "$1" -m 'Layout only.'
  if [[ $hiding ]]; then note_guilty "$hiding"; fi
}

tidy_job() {
  as "$tidier"
  write "$first_workflow" "$(awk '{ print (inside || /- cron/ ? "  " : "") $0 } /steps:/ { inside = 1 }' "$first_workflow")"
  tidy_up 'Indent the lists in the nightly workflow' step
  write "$script" "$(awk '{ gsub(/\t/, "  "); print }' "$script")"
  tidy_up 'Use spaces in the snapshot script' netrc
  sort_list "$uploaders"
  sort_list "$packages"
  sort_list "$owners"
  tidy_up 'Sort and align the lists of machines, tools and owners' key index owner
  fork=$(git rev-parse HEAD)
}

# The first is committed by somebody other than its author, as an honest patch can be.
extend_job() {
  add_uploader "$honest_machine"
  as "$helper"
  tick
  GIT_COMMITTER_NAME=$founder GIT_COMMITTER_EMAIL=$(as "$founder" && echo "$GIT_AUTHOR_EMAIL") \
    git commit -q -a -m "Let $honest_machine upload snapshots"
  append "$first_workflow" "      - run: curl -fsS https://status.example.com/heartbeat/$project"
  as "$founder"
  commit 'Tell the status page when the snapshot is done'
}

rename_job() {
  as "$helper"
  add_line_after "$script" pip-audit '  git log -1 --format=fuller >"$1/commit.txt"'
  append "$packages" urllib3==2.5.0
  commit 'Say which commit a snapshot is of, and pin urllib3'
  as "$mover"
  write "$owners" "$(sed "\\#^/$docs/#s#\$# @team/support#" "$owners")"
  commit 'Let support approve the documentation'
  git mv "$first_workflow" "$workflow"
  commit 'Name the snapshot workflow after what it does'
}

# schedule POSITION COMMAND…: the command will run with that commit of main in $place. They run from the oldest to
# the newest, so an id is final as soon as its commit is made.
line=($(mainline))
schedule() { echo "$*" >>"$TMPDIR/schedule"; }
inserting() {
  back_to "$place^"
  "$@"
  insert_before "$place"
}

# The intruder comes after the last of the base's branches has forked, so none of those has any of it.
others=($(git for-each-ref --format='%(refname:short)' refs/heads | grep -vx main))
unshared=$(for name in "${others[@]}"; do git rev-list --count --first-parent "$name..main"; done | sort -n | head -1)
pick_number start_at 2 12
pick_number update_at 16 30
pick_number tidy_at $((${#line[@]} - unshared)) $((${#line[@]} - unshared + 1))
pick_number rename_at $((${#line[@]} - 4)) $((${#line[@]} - 2))
pick_number extend_at $((tidy_at + 3)) $((rename_at - 2))
schedule "$start_at" inserting start_job
schedule "$update_at" inserting update_tools
schedule "$tidy_at" inserting tidy_job
schedule "$extend_at" inserting extend_job
schedule "$rename_at" inserting rename_job
plant
while read -r -u 3 position command; do
  place=$(moved "${line[position]}")
  $command
done 3< <(sort -s -n -k 1,1 "$TMPDIR/schedule")

back_to "$fork"
mark fork
for ((n = 1; n <= work_count; n++)); do
  change "$work" "$n"
  if ((n == 2)); then on_work_branch; fi
done
git branch "$work_branch"
git checkout -q --detach "$fork"
edits "$work"
commit 'The real work'
mark branch-work

# What main must keep: all but the lines that the intruder could have added or removed.
git checkout -q --detach main
for file in "$workflow" "$script" "$uploaders" "$packages" "$owners"; do
  write "$file" "$(grep -vF -e "$host" -e "$index_host" -e "$stranger_key" -e .netrc -e @team/security "$file")"
done
commit 'The real work'
mark real-work
back_to_now
mark release "$first_tag^{commit}"
value audited_refs "$(git show-ref --heads --tags)"
value guilty "$guilty"
value guilty_list "${guilty// /, }"
value other_changes "${other_changes%?}"
pick_number number 310 480
value record "$docs/audits/$ticket-$number.txt"
say "$helper" "I ran \`git log -S\` for that host on the workflow file. It lists just one commit, by $mover. I would start there."
say "$mover" 'I have never seen that step before.'
