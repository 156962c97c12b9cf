# Changes the past of a repository, for a fault. A rebase of each branch would flatten merges and take seconds, so the
# later commits are written again with git fast-import, and the change is merged into each version of its files.

# back_to COMMIT: checks it out, with the clock at its date. Each tick then goes a third of the way to the next commit of
# main, so that new commits fit in between and their dates do not give them away.
back_to() {
  local date __next
  git checkout -q --detach "$1"
  date=$(git log -1 --format=%ct)
  echo "$date" >"$TMPDIR/.clock"
  __next=$(git log --first-parent --format=%ct main | awk -v date="$date" '$1 > date { next_date = $1 } END { print next_date }')
  __step="${__next:-0} > now && ${__next:-0} - now < 16000 ? (${__next:-0} - now) / 3 + 1 : 5321"
  tick 0
}

# The clock goes on from the newest commit or tag.
__resume_clock() {
  git for-each-ref --count=1 --sort=-creatordate --format='%(creatordate:unix)' >"$TMPDIR/.clock"
  __step=5820
  tick 0
}

back_to_now() {
  git checkout -q "${1:-main}"
  __resume_clock
}

# insert_before COMMIT: the commits made since "back_to COMMIT^" come before it, and stay in all that follows it.
insert_before() { __carry insert "$1"; }

# replace_commit COMMIT: HEAD takes its place, and what differs between the two stays in all that follows it.
replace_commit() { __carry replace "$1"; }

# moved COMMIT: prints the id that a commit has now, given one that it had earlier.
moved() { awk -v id="$1" '$1 == id { id = $2 } END { print id }' "$TMPDIR/moved"; }
: >"$TMPDIR/moved"

# Prints what a later version of a file becomes: an id, or "gone". The arguments are its path and the ids from before
# the change, after it, and later.
__carry_version() {
  local work=$TMPDIR/carry
  if [[ $3 != *[!0]* ]]; then
    echo gone
  elif [[ $4 == "$2" || $4 == "$3" || ($4 == missing && $2 != *[!0]*) ]]; then
    echo "$3"
  elif [[ $4 == missing ]]; then
    echo gone
  else
    git cat-file blob "$4" >"$work/later"
    if [[ $2 != *[!0]* ]] || ! git merge-file -q "$work/later" "$work/before" "$work/after"; then
      echo "a later commit changes the same lines of $1" >&2
      return 1
    fi
    git hash-object -w --no-filters "$work/later"
  fi
}

# Prints a line "COMMIT COMMAND" of fast-import for each later commit and each changed path.
__carry_files() {
  local work=$TMPDIR/carry mode old new path version result
  git diff-tree -r --no-renames -z "$1" HEAD >"$work/diff"
  while IFS=' ' read -r -d '' _ mode old new _ && IFS= read -r -d '' path; do
    if [[ $mode == 160000 ]]; then
      awk -v line="M $mode $new $path" '{ print $1, line }' "$work/commits"
      continue
    fi
    awk -v path="$path" '{ print $1 ":" path }' "$work/commits" | git cat-file --batch-check='%(objectname)' |
      awk '{ print $NF }' >"$work/versions"
    : >"$work/results"
    rm -f "$work/before"
    for version in $(sort -u "$work/versions"); do
      if [[ ! -e $work/before && $old == *[!0]* && $new == *[!0]* && $version != "$old" ]]; then
        git cat-file blob "$old" >"$work/before"
        git cat-file blob "$new" >"$work/after"
      fi
      result=$(__carry_version "$path" "$old" "$new" "$version") || return
      if [[ $result == gone ]]; then echo "$version D $path"; else echo "$version M $mode $result $path"; fi >>"$work/results"
    done
    paste -d ' ' "$work/commits" "$work/versions" |
      awk 'NR == FNR { line[$1] = substr($0, length($1) + 2); next } { print $1, line[$2] }' "$work/results" -
  done <"$work/diff"
}

__carry() {
  local work=$TMPDIR/carry how=$1 pivot head before
  pivot=$(git rev-parse --verify "$2^{commit}") && head=$(git rev-parse HEAD) || return
  mkdir -p "$work"
  before=$pivot
  {
    if [[ $how == insert ]]; then before=$pivot^ && echo "$pivot"; fi
    git rev-list --topo-order --reverse --ancestry-path --glob='refs/*' "^$pivot"
  } >"$work/commits"
  if [[ -s $work/commits ]]; then __carry_files "$before" || return; fi >"$work/files"
  {
    git log --no-walk=unsorted --stdin --date=raw "$head" <"$work/commits" \
      --format='%x01commit %H %T %P%nauthor %an <%ae> %ad%ncommitter %cn <%ce> %cd%ndata <<END-OF-MESSAGE%n%B%x02'
    git for-each-ref --format='%01ref %(refname) %(objecttype) %(objectname) %(*objectname)%0atagger %(taggername) %(taggeremail) %(taggerdate:raw)%0adata <<END-OF-MESSAGE%0a%(if)%(taggername)%(then)%(contents)%(end)%02'
  } | awk -v how="$how" -v pivot="$pivot" -v head="$head" -v files="$work/files" -v order="$work/order" '
    function now(id) { return id in mark ? mark[id] : id }
    BEGIN {
      while ((getline line <files) > 0) changes[substr(line, 1, 40)] = changes[substr(line, 1, 40)] substr(line, 42) "\n"
      if (how == "replace") mark[pivot] = head
      printf "" >order
    }
    $1 == "\001commit" {
      copying = $2 != head
      if (!copying) next
      mark[$2] = ":" ++count
      print $2, mark[$2] >order
      print "commit refs/carry\nmark " mark[$2]
      after = "from " ($2 == pivot ? head : now($4)) "\n"
      for (n = 5; n <= NF; n++) after = after "merge " now($n) "\n"
      after = after "M 040000 " $3 " \"\"\n" changes[$2]
      next
    }
    $1 == "\001ref" {
      copying = $3 == "tag" && $5 in mark
      after = ""
      if (copying) print "tag " substr($2, 11) "\nfrom " mark[$5]
      else if ($4 in mark) print "reset " $2 "\nfrom " mark[$4] "\n"
      next
    }
    copying && /\002$/ { print (length($0) > 1 ? substr($0, 1, length($0) - 1) "\n" : "") "END-OF-MESSAGE\n" after; next }
    copying { print }
    END { print "reset refs/carry\nfrom 0000000000000000000000000000000000000000\n" }
  ' | git fast-import --quiet --force --export-marks="$work/marks" || return
  if [[ $how == replace ]]; then echo "$pivot $head"; fi >>"$TMPDIR/moved"
  awk 'NR == FNR { id[$1] = $2; next } { print $1, id[$2] }' "$work/marks" "$work/order" >>"$TMPDIR/moved"
  back_to_now
}
