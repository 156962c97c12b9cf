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
  # Before a night or a weekend the steps are short, so that they stay near working hours.
  __step="${__next:-0} > now && ${__next:-0} - now < 16000 ? (${__next:-0} - now) / 3 + 1 : now % 86400 > 59000 ? 611 : 5321"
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

# Prints the commits that follow COMMIT, parents first. What HEAD is built on stays as it is.
__later_commits() {
  git rev-list HEAD "^$1" >"$TMPDIR/carry/kept" &&
    git rev-list --topo-order --reverse --ancestry-path --glob='refs/*' "^$1" >"$TMPDIR/carry/all" &&
    awk 'FILENAME == ARGV[1] { kept[$1]; next } !($1 in kept)' "$TMPDIR/carry/kept" "$TMPDIR/carry/all"
}

# __later_files BEFORE [OPTION…]: prints how each later commit differs from BEFORE. Git quotes paths as fast-import needs.
__later_files() {
  local before=$1
  shift
  sed "s/\$/ $before/" "$TMPDIR/carry/commits" |
    git -c core.quotePath=true --literal-pathspecs diff-tree --stdin -r --ignore-submodules=none "$@"
}

# Works out each changed file in each later commit, as a merge would. Prints "COMMIT MODE ID PATH", with a mode of 0 for
# a deletion. Where both sides changed a file's text, the id is the three to merge: LATER,BEFORE,AFTER.
__plan_files() {
  local work=$TMPDIR/carry
  awk -F '\t' '
    function is_text(mode) { return mode ~ /^100/ }
    function pick(before, after, later) { return later == before ? after : after == before || after == later ? later : "" }
    function conflict(path) { print "a later commit changes the same lines of " path | "cat >&2"; exit 1 }
    FILENAME == ARGV[3] { commits[++count] = $1; next }
    !/^:/ { commit = $1; next }
    { split(substr($1, 2), field, " ") }
    FILENAME == ARGV[1] { before[$2] = field[1] " " field[3]; after[$2] = field[2] " " field[4]; next }
    $2 in before { later[commit, $2] = field[2] " " field[4]; name[commit, $2] = $NF; next }
    # It is in a folder that has the name of a changed file.
    NF == 2 { inside = $2 }
    END {
      if (inside != "") conflict(inside)
      for (n = 1; n <= count; n++) for (path in before) {
        key = commits[n] SUBSEP path
        split(before[path], b, " ")
        split(after[path], a, " ")
        split(key in later ? later[key] : before[path], l, " ")
        if (l[1] + 0 == 0 && b[1] + 0 != 0) continue
        mode = a[1] + 0 == 0 ? 0 : pick(b[1] "", a[1] "", l[1] "")
        id = a[1] + 0 == 0 ? 0 : pick(b[2] "x", a[2] "x", l[2] "x")
        sub(/x$/, "", id)
        if (id == "" && is_text(b[1]) && is_text(a[1]) && is_text(l[1])) id = l[2] "," b[2] "," a[2]
        if (mode == "" || id == "") conflict(path)
        print commits[n], mode, id, (key in name ? name[key] : path)
      }
    }' "$work/change" "$work/later" "$work/commits"
}

# Prints "LATER,BEFORE,AFTER RESULT" for each merge that the plan needs.
__merge_texts() {
  local work=$TMPDIR/carry ids path last=
  awk '$3 ~ /,/ && !seen[$3]++ { print substr($0, length($1 $2) + 3) }' "$work/plan" | sort -k 2 >"$work/merges"
  while read -r ids path; do
    if [[ ${ids:41} != "$last" ]]; then
      git cat-file blob "${ids:41:40}" >"$work/before" && git cat-file blob "${ids:82}" >"$work/after" || return
      last=${ids:41}
    fi
    git cat-file blob "${ids:0:40}" >"$work/text" || return
    if ! git merge-file -q "$work/text" "$work/before" "$work/after"; then
      echo "a later commit changes the same lines of $path" >&2
      return 1
    fi
    printf '%s ' "$ids"
    git hash-object -w --no-filters "$work/text" || return
  done <"$work/merges"
}

# Writes the plan and the merged texts for the change from BEFORE to HEAD.
__carry_files() {
  local work=$TMPDIR/carry path paths=()
  git -c core.quotePath=true diff-tree -r --no-renames --ignore-submodules=none "$1" HEAD >"$work/change" &&
    git diff-tree -r --no-renames --ignore-submodules=none --name-only -z "$1" HEAD >"$work/paths" || return
  while IFS= read -r -d '' path; do paths+=("$path"); done <"$work/paths"
  [[ -s $work/paths && -s $work/commits ]] || return 0
  __later_files "$1" --no-renames -- "${paths[@]}" >"$work/later" || return
  # Finding renames is slow, so it is done only if a file has gone.
  if [[ $(<"$work/later") == *$' D\t'* ]]; then __later_files "$1" -M --diff-filter=R >>"$work/later" || return; fi
  __plan_files >"$work/plan" && __merge_texts >"$work/merged"
}

# __import_stream HOW PIVOT HEAD: prints the later commits for fast-import, and the refs and tags that move with them.
# They are read as Git stores them, so every message stays the same to the byte. A signature cannot stay.
__import_stream() {
  local work=$TMPDIR/carry
  {
    cat "$work/commits"
    # A line "ID REF COMMIT" for each ref that moves. An annotated tag is listed twice, the second time with its commit.
    git show-ref --dereference | awk -v pivot="$2" '
      BEGIN { moves[pivot] }
      FILENAME == ARGV[1] { moves[$1]; next }
      !sub(/\^\{\}$/, "", $2) { id = $1 }
      $1 in moves { print id, $2, $1 }' "$work/commits" -
  } | git cat-file --batch='%(objectname) %(objecttype) %(objectsize) %(rest)' |
    LC_ALL=C awk -v how="$1" -v pivot="$2" -v head="$3" '
    function now(id) { return id in mark ? mark[id] : id }
    BEGIN {
      work = ENVIRON["TMPDIR"] "/carry/"
      while ((getline <(work "merged")) > 0) merged[$1] = $2
      while ((getline <(work "plan")) > 0) {
        command = $2 == "0" ? "D " : "M " $2 " " ($3 in merged ? merged[$3] : $3) " "
        command = command substr($0, length($1 $2 $3) + 4) "\n"
        # Deletions come first, because a file can take the place of a folder.
        files[$1] = $2 == "0" ? command files[$1] : files[$1] command
      }
      if (how == "replace") mark[pivot] = head
    }
    # "left" counts the bytes of the object that are still to come, with the newline that Git prints after it.
    left <= 0 {
      id = $1; left = $3 + 1; in_header = 1; parents = ""; ending = ""
      if (NF == 3) {
        copying = 1
        mark[id] = ":" ++count
        print "commit refs/carry\nmark " mark[id]
      } else {
        copying = $2 == "tag" && $4 ~ /^refs\/tags\//
        print (copying ? "tag " substr($4, 11) : "reset " $4) "\nfrom " mark[$5]
      }
      next
    }
    { left -= length($0) + 1 }
    !copying { next }
    !in_header { print }
    in_header && $0 == "" { in_header = 0; print "data " (left > 0 ? left - 1 : 0) }
    in_header && /^(author|committer|encoding|tagger) / { print }
    in_header && /^tree / { ending = "M 040000 " $2 " \"\"\n" files[id] }
    in_header && /^parent / { parents = parents (parents == "" ? "from " (id == pivot ? head : now($2)) : "merge " now($2)) "\n" }
    left <= 0 { printf "%s%s", parents, ending }
    END { print "reset refs/carry\nfrom 0000000000000000000000000000000000000000" }'
}

# No ref moves until every file has been merged, so a conflict changes nothing.
__carry() {
  local work=$TMPDIR/carry how=$1 pivot head before file
  pivot=$(git rev-parse --verify "$2^{commit}") && head=$(git rev-parse HEAD) || return
  before=$pivot
  if [[ $how == insert ]]; then before=$(git rev-parse --verify "$pivot^") || return; fi
  [[ -d $work ]] || mkdir "$work"
  for file in commits plan merged marks; do : >"$work/$file"; done
  if [[ $how == insert ]]; then echo "$pivot" >"$work/commits"; fi
  __later_commits "$pivot" >>"$work/commits" && __carry_files "$before" || return
  __import_stream "$how" "$pivot" "$head" >"$work/stream" || return
  git fast-import --quiet --force --date-format=raw-permissive --export-marks="$work/marks" <"$work/stream" || return
  if [[ $how == replace ]]; then echo "$pivot $head" >>"$TMPDIR/moved"; fi
  awk 'FILENAME == ARGV[1] { id[$1] = $2; next } { print $1, id[":" FNR] }' "$work/marks" "$work/commits" >>"$TMPDIR/moved"
  back_to_now
}
