# Main gets two fixes (bug, other) and a squashed feature shortly before the newest series begins, so only the two older
# series need backports. The customer is on one of those (line), and the other is its sibling. The reported fix has
# several commits with every fault, so that it does not tell them apart.

tip_of() { git rev-parse "$1^{commit}"; }
short_id() { git rev-parse --short=10 "$(moved "$1")"; }
tests_in() { printf '%s\n' "$@" | grep "^$tests/"; }

# find_on BRANCH SUBJECT: prints the short id of the newest commit with that subject.
find_on() { git log -1 --abbrev=10 --format=%h -F --grep="$2" "$1"; }

# go_to NAME: goes back to a place on main that only the newest series has too, and sets $place.
go_to() {
  pick "$1_place" $early_places
  place=$1_place
  place=$(moved "${!place}")
  back_to "$place^"
}

# merge_fix NAME: the fix is made on a branch, which is merged into main.
merge_fix() {
  local branch=$1_branch tip
  go_to "$1"
  change "${!1}"
  tip=$(tip_of HEAD)
  git checkout -q --detach "$place^"
  as "$maintainer"
  tick
  git merge -q --no-ff -m "Merge branch '${!branch}'" "$tip"
  printf -v "$1_merge" %s "$(tip_of HEAD)"
  insert_before "$place"
}

# squash_feature [NAME]: the feature reaches main as one commit, perhaps with a fix that was made on its branch.
squash_feature() {
  local subjects=$feature_subjects credit=
  go_to feature
  edits "$feature"
  if (($#)); then
    edits "${!1}"
    subjects=$(sed -n 1p <<<"$subjects" && about "${!1}" subjects && sed 1d <<<"$subjects")
    credit=$(as "$(about "${!1}" author)" && printf '\n\nCo-authored-by: %s <%s>' "$GIT_AUTHOR_NAME" "$GIT_AUTHOR_EMAIL")
  fi
  as "$feature_author"
  commit "Add $feature_title

$(sed 's/^/* /' <<<"$subjects")$credit"
  squash=$(tip_of HEAD)
  insert_before "$place"
}

# copy_fix NAME COMMITTER [FIRST]: copies the fix's commits on to HEAD, as a cherry-pick does, from its FIRST onwards.
copy_fix() {
  local merge=$1_merge original n=0
  as "$2"
  for original in $(git rev-list --reverse "${!merge}^..${!merge}^2"); do
    ((++n >= ${3:-1})) || continue
    edits "${!1}" "$n"
    tick 40
    git add -A
    git commit -q -C "$original"
  done
}

# backport NAME BRANCH COMMITTER [FIRST]: copies the fix to the branch, soon after main got it.
backport() {
  local merge=$1_merge merged next
  merged=$(git log -1 --format=%ct "${!merge}")
  next=$(git log --reverse --format='%ct %H' "main..$2" | awk -v after=$((merged + 3600)) '$1 > after && !found++ { print $2 }')
  back_to "$next^"
  if ((merged > ${GIT_COMMITTER_DATE% *})); then tick $((merged - ${GIT_COMMITTER_DATE% *})); fi
  tick 900
  copy_fix "$1" "${@:3}"
  insert_before "$next"
}

# mark_mixed NAME COMMIT OTHER PATH…: marks the files of COMMIT, with those paths as OTHER has them.
mark_mixed() (
  export GIT_INDEX_FILE=$TMPDIR/mixed-index
  git read-tree "$2"
  git ls-tree -r "$3" -- "${@:4}" | git update-index --index-info
  mark "$1" "$(git commit-tree -m "$1" "$(git write-tree)")"
)

# mark_lines NAME FROM TO [PATHSPEC…]: marks NAME, which has only the new files and the telling new lines of TO, and no-NAME,
# which has neither. Between real commits, "holds" would also count a blank line that a correct repair adds.
mark_lines() {
  git diff-tree -p -U9999 --diff-filter=AM "$2" "$3" -- "${@:4}" | awk '
    function finish(   n, text) {
      for (n = 1; n <= count; n++) if (!(added[n] in old)) text = text added[n] "\n"
      if (text != "" || is_new) with = with "M 100644 inline " path "\ndata <<END-OF-FILE\n" text "END-OF-FILE\n"
      if (text != "" && !is_new) without = without "M 100644 inline " path "\ndata 0\n"
      split("", old); count = is_new = in_hunk = 0
    }
    function commit(name, files) { printf "commit refs/lines/%s\ncommitter A <a@example.com> 0 +0000\ndata 0\n%s\n", name, files }
    /^diff --git / { finish(); path = substr($4, 3); next }
    !in_hunk { if (/^new file/) is_new = 1; if (/^@@/) in_hunk = 1; next }
    !/^\+/ { old[substr($0, 2)]; next }
    { bare = substr($0, 2); gsub(/[ \t]/, "", bare); if (length(bare) >= 16) added[++count] = substr($0, 2) }
    END { finish(); commit("with", with); commit("without", without) }' | git fast-import --quiet --force
  mark "$1" refs/lines/with
  mark "no-$1" refs/lines/without
}

# with_edits COMMIT CHANGE…: makes a commit on it that has those changes, and leaves HEAD there.
with_edits() {
  local each
  git checkout -q --detach "$1"
  for each in "${@:2}"; do edits "$each"; done
  commit 'With more changes'
}

set -- $releases
shift $(($# - 3))
value line_1 "$1"
value line_2 "$2"
value line_3 "$3"
value newest "$3"
pick line "$1" "$2"
if [[ $line == "$1" ]]; then value sibling "$2"; else value sibling "$1"; fi
early_places=$(git rev-list --first-parent "$(git merge-base main "$2")..$(git merge-base main "$3")")
pick tidy_place $(git rev-list --first-parent "$newest..main")

value customer_tag "$(git describe --abbrev=0 "$line")"
value new_tag "${customer_tag%.*}.$((${customer_tag##*.} + 1))"
value second_tag "${customer_tag%.*}.$((${customer_tag##*.} + 2))"
value new_version "${new_tag#v}"
value second_version "${second_tag#v}"
value releaser "$(git log -1 --format=%cn "$customer_tag")"
maintainer=$(git log -1 --merges --format=%cn main)

draw bug fix+
draw other fix+
draw late fix
draw late_tidying chore "$late"
# The feature shares no file and no author with the reported fix, so the two can be told apart in one commit.
draw feature feature
while [[ $feature_author == "$bug_author" || $(printf '%s\n' $bug_paths $feature_paths | sort | uniq -d) ]]; do
  draw feature feature
done
pick_person reporter "$bug_author" "$late_author" "$releaser"

untouched_main=$(tip_of main)
tidying=$(changes chore "$bug")
back_to "$tidy_place^"
for each in $tidying; do change "$each"; done
insert_before "$tidy_place"

plant

mark old-main main
value published_tags "$(git show-ref --tags)"
value line_tip "$(tip_of "$line")"
with_edits "$untouched_main" "$feature"
main_without_fixes=$(tip_of HEAD)
for role in line sibling newest; do
  mark "old-$role" "${!role}"
  # A release changes the version and the changelog, and a learner may add tests of their own.
  mark_lines "work-$role" "$(git merge-base main "${!role}")" "${!role}" ":!$version_file"
  mark_lines "features-$role" "${!role}" "$main_without_fixes" ":!$version_file" ":!$changelog" ":!$tests"
  with_edits "${!role}" $tidying "$late_tidying"
  mark_lines "tidying-$role" "${!role}" HEAD
done
mark before-tests "$untouched_main"
mark_mixed bug-test "$untouched_main" main $(tests_in $bug_paths)
mark_mixed other-test "$untouched_main" main $(tests_in $other_paths)
git checkout -q main

say "$bug_author" "I remember writing that fix, and I have just tried it on \`main\`. Is the customer really running \`$customer_tag\`?"
