title: Split a commit in two
summary: One commit holds both a fix and a feature. Give each a commit of its own.
domain: rewriting
topic: interactive-rebase
difficulty: hard
folder: cycle-hire
story: |
  You are on `{{branch}}`, two unpushed commits ahead of `main`. The first, "Fix rounding and email receipts", does two
  jobs. Farid wants to release the rounding fix by itself. It is the one changed line in `half_hours`, in `{{file}}`;
  the rest of that commit is the receipts.

  Split it into two commits, one for each job, in either order and with any messages. Your README commit must still
  come last, with its subject, and the files at the tip must not change. Leave `main` where it is.
marks:
  base: the commit you branched from
  work: the work as you left it
  fix-first: the fix, the receipts and the README, in that order
  receipts-first: the receipts, the fix and the README, in that order
goals:
  - id: three-commits
    role: aim
    weight: 1
    text: "`{{branch}}` is three commits on top of `main`. The fix and `receipt.txt` are in different ones, and the last keeps its subject."
    checks:
      - { check: descends, ref: "{{branch}}", mark: base }
      - { check: range, ref: "{{branch}}", base: base, min: 3, max: 3, linear: true }
      - { check: message, ref: "{{branch}}", subject: Mention receipts in the README }
      - check: any
        otherwise: The first of the three commits has both the fix and `receipt.txt`, or neither.
        of:
          - - { check: file, ref: "{{branch}}~2", path: "{{file}}", contains: [math.ceil] }
            - { check: tracked, ref: "{{branch}}~2", path: receipt.txt, is: false }
          - - { check: file, ref: "{{branch}}~2", path: "{{file}}", lacks: [math.ceil] }
            - { check: tracked, ref: "{{branch}}~2", path: receipt.txt }
  - id: split
    role: aim
    weight: 3
    text: "`{{branch}}` is three commits on top of `main`: one with just the fix and one with just the receipts, then the README change."
    checks:
      - { check: descends, ref: "{{branch}}", mark: base }
      - { check: range, ref: "{{branch}}", base: base, min: 3, max: 3, linear: true }
      - check: any
        of:
          - - { check: series, ref: "{{branch}}", base: base, mark: receipts-first }
          # When the first commit has the fix, this list gets further, so a miss describes the order that was chosen.
          - - { check: file, ref: "{{branch}}~2", path: "{{file}}", contains: [math.ceil] }
            - { check: series, ref: "{{branch}}", base: base, mark: fix-first }
  - id: same-tip
    role: guard
    text: The tip of `{{branch}}` has the same files as before.
    checks:
      - { check: tree, ref: "{{branch}}", mark: work }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: base }
hints:
  - Get back to the moment when the changes were on disk and not yet committed. From there it is ordinary staging, twice.
  - Mark the commit `edit` in an interactive rebase. Git stops after making it, so you still have to take it back. Both jobs touch `{{file}}`, so stage by hunk.
  - At the stop, run `git reset HEAD~1`, stage the fix with `git add -p` and commit. Then stage the rest, including the file that is now untracked, commit, and run `git rebase --continue`.
debrief: |
  To split a commit, you take it back, commit its changes in parts, and replay what came after.
  A split that loses nothing ends on the same snapshot, so a diff between the old tip and the new one must be empty.

  `edit` and a mixed reset is the usual way. Its hazard is that a file which the commit added becomes untracked, so
  `git commit -a` leaves it out and the rebase carries on regardless. `git reset -N` keeps such files in view.

  The other way is to build only the first commit by hand, and restore the old commit's whole snapshot as the
  second. Whatever you did not put in the first is then certain to be in the second.
