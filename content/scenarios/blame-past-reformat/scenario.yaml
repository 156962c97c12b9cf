title: Who really changed this line?
summary: Blame points at a reformat. Find the commit that gave the line its value.
domain: investigation
topic: blame
difficulty: medium
folder: expenses
story: |
  The auditors want to know why the limit `{{key}}`, in `limits.py`, is so high. Blame credits the line to Rafael, but
  all he did was restyle the whole project.

  Find the commit that changed that limit to the amount it has today, and put a tag named `culprit` on it. A commit
  that only moved the line, or changed how it is written, does not count.

  Leave `main` where it is.
marks:
  culprit: the commit that set today's amount
  main: its old tip
goals:
  - id: culprit-tagged
    role: aim
    weight: 1
    text: A tag `culprit` names the commit that changed `{{key}}` to its present amount.
    checks:
      - { check: at, ref: tags/culprit, mark: culprit, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - Blame names the last commit to touch a line, however slightly. Read that commit's change, and if the amount is the same on both sides, keep going back.
  - Rafael changed more than white space, so `-w` will not see past him. Blame can start from his commit's parent, or be told to ignore his commit. Then ask whether the line has always lived in this file.
  - Run `git blame -C ID~1 -- limits.py`, with the id of Rafael's commit. `-C` follows lines that came from another file. Check the answer with `git show` before you tag it.
debrief: |
  Two commits stood between the line and its author: a restyle, and a move from another file. Each needs its own
  remedy. `-w` ignores only white space, `--ignore-rev` looks through a commit that you name, and `-C` follows lines
  between files.

  Ignoring a commit is quick, and a team can list such commits in a file named by `blame.ignoreRevsFile`. But Git has to
  guess which old line became which new one, and here it stops at the move even with `-C`. Blaming from the restyle's
  parent involves no guess, and lets `-C` work on the line as it was then. Searching the log does not care which file
  held the line, but your pattern must match the amount as it used to be written.
