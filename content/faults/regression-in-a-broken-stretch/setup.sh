# The incident calls this with the position and the length of the stretch in which the program does not start.
# The regression goes in one half of it, and an innocent look-alike in the other.
within_stretch() {
  pick_number early $(($1 + 2)) $(($1 + $2 / 2 - 1))
  pick_number late $(($1 + $2 / 2 + 1)) $(($1 + $2 - 2))
  pick pair "$bug $lookalike" "$lookalike $bug"
  go_before "$early"
  change "${pair% *}"
  put_before "$early"
  go_before "$late"
  change "${pair#* }"
  put_before "$late"
}

find_culprit() {
  value culprit "$(git log -1 --format=%h --abbrev=8 --fixed-strings --grep="$bug_subject" main -- "$bug_path")"
}
