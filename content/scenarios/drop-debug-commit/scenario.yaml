title: Drop a debugging commit
summary: Take one commit out of the middle of a branch, as if it had never been made.
domain: rewriting
topic: interactive-rebase
difficulty: easy
folder: vet-diary
story: |
  You are on `{{branch}}`, which texts pet owners before their appointments. Part of the way through you committed
  "{{debug}}". It added a trace line and `{{dump}}`, which has a client's name and phone number in it.

  Nothing has been pushed. Take that commit out, so that neither the line nor the file is anywhere in the history of
  `{{branch}}`. Your four other commits must stay, and `main` must not move.
marks:
  base: the commit you branched from
  clean: your work without the debugging
goals:
  - id: file-gone
    role: aim
    weight: 1
    text: No commit of `{{branch}}` contains `{{dump}}`.
    checks:
      - { check: never, ref: "{{branch}}", path: "{{dump}}" }
  - id: line-gone
    role: aim
    weight: 1
    text: No commit of `{{branch}}` contains the trace line.
    checks:
      - { check: never, ref: "{{branch}}", text: 'console.log("TRACE"' }
  - id: others-kept
    role: aim
    weight: 2
    text: "`{{branch}}` is your four other commits on top of `main`, in order, each with its own changes and message."
    checks:
      - { check: series, ref: "{{branch}}", base: base, mark: clean, same: [message, tree] }
  - id: work-kept
    role: guard
    text: The files of `{{branch}}` still have the work of your four other commits.
    checks:
      - { check: holds, ref: "{{branch}}", base: base, mark: clean }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: base }
hints:
  - A new commit that undoes the debugging would leave the phone number in the old ones. The later commits have to be made again without it.
  - An interactive rebase lists the commits of your branch, and replays only those that you leave in.
  - Run `git rebase -i main`, change `pick` to `drop` on the line for "{{debug}}", and save.
debrief: |
  Every commit is a whole snapshot, so the file was not just in the commit that added it: it was in each later one
  too. A rebase replays the later changes on a parent that never had it. A revert only adds one clean snapshot at
  the end.

  `drop` in an interactive rebase is the easiest to check by eye. `git rebase --onto BAD~1 BAD` does the same with no
  editor: it reads "take what comes after the bad commit, and put it on that commit's parent".

  The old commits stay in your reflog for a while, but a push of this branch will not send them.
