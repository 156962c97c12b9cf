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

# Later, somebody records what the program prints as a test. So a revert alone makes the tests fail.
after_suspects() {
  local other entries=("$bug_repro => $bug_wrong")
  for other in $(changes regression); do
    if ((${#entries[@]} < 3)) && [[ $(about "$other" right) != "$bug_wrong" ]]; then
      entries+=("$(about "$other" repro) => $(about "$other" right)")
    fi
  done
  value recorded "$tests/recorded.txt"
  value corrected_lines "$(printf '%s\n' "$bug_repro => $bug_right" "${entries[@]:1}")"
  printf '%s\n' "${entries[@]}" | LC_ALL=C sort | write "$recorded"
  write "$tests/test_recorded.py" <<END
"""Runs each command in recorded.txt, and compares what it prints."""
import subprocess
import unittest


class RecordedTest(unittest.TestCase):
    def test_the_answers_have_not_changed(self):
        with open("$recorded", encoding="utf-8") as lines:
            for line in lines:
                command, expected = line.strip().split(" => ")
                printed = subprocess.run(command, shell=True, capture_output=True, encoding="utf-8").stdout
                self.assertEqual(printed.strip(), expected, "$recorded: " + command)
END
  pick_person recorder "$bug_author"
  as "$recorder"
  commit 'Add a few tests from end to end' -m 'The answers are what main prints today, so that we notice when one changes.'
}

# The learner must edit this file, so the fault's own goal checks it, and the guard on other work does not.
drop_correctable_files() {
  git rm -q "$recorded"
  commit 'The work that must stay'
}

note_first_bad() {
  value first_bad "$(git log -1 --format=%h --abbrev=8 --fixed-strings --grep="$bug_subject" main -- "$bug_path")"
}
