title: One fix, two releases
summary: Backport a fix to two supported releases, one of which has older code around it.
domain: workflows
topic: releases
difficulty: hard
ownTools: true
folder: car-park
repositories:
  origin: remotes/origin.git
story: |
  The barrier lets one car too many into a full car park. Ingrid mended that on `main`, in "{{fix}}", which corrects
  one comparison and adds a line to the README. Customers run `{{newer}}` and `{{older}}`, and both have the fault.

  Give both branches on `origin` the whole fix. Where a release's code is older, make the same correction to the line
  as that release has it, and change nothing else.

  The releases' existing commits must stand, no commit that they lack may be merged in from `main`, and `main` must not
  move.
marks:
  older: its old tip
  newer: its old tip
  older-fixed: that release plus the fix
  newer-fixed: that release plus the fix
  after-older: a feature commit from `main`
  after-newer: a feature commit from `main`
  main: its old tip
goals:
  - id: newer-fixed
    role: aim
    weight: 1
    text: On `origin`, the files of `{{newer}}` have gained the fix and nothing else.
    checks:
      - { check: tree, ref: "origin:{{newer}}", mark: newer-fixed }
  - id: older-fixed
    role: aim
    weight: 2
    text: On `origin`, the files of `{{older}}` have gained the fix, fitted to its own code, and nothing else.
    checks:
      - { check: tree, ref: "origin:{{older}}", mark: older-fixed }
  - id: histories-clean
    role: guard
    text: On `origin`, each release descends from its old tip, and has gained none of the commits of `main`.
    checks:
      - { check: descends, ref: "origin:{{newer}}", mark: newer }
      - { check: excludes, ref: "origin:{{newer}}", marks: [after-newer] }
      - { check: descends, ref: "origin:{{older}}", mark: older }
      - { check: excludes, ref: "origin:{{older}}", marks: [after-older] }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
hints:
  - Read the fix first, with `git show`, and see how little it changes. Then copy that one commit to each release in turn.
  - On `{{older}}`, neither side of the conflict is right. One still has the fault, and the other uses a `site` that this release has never heard of.
  - Run `git cherry-pick -x` on each branch. At the conflict, keep the release's own line with `<=` changed to `<`, stage it and run `git cherry-pick --continue`. Then push both branches.
debrief: |
  A backport carries the intent of a fix, and the older the release, the less the text fits. The incoming side of the
  conflict was written for newer code. Taking it gives a commit that looks like the fix and crashes at the first car;
  keeping the release's side gives one that has the fix's message and README line, and still has the fault.

  Fixing `main` first means that no future release can miss the fix. From there, work from newest to oldest. Picking
  from the release just above is often easier than from `main`, since any adapting already done comes along. A working
  tree for each release lets you test them side by side.

  Use `-x`: an adapted copy no longer has the same patch, so that line is the only reliable link to the original.
