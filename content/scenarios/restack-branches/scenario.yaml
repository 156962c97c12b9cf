title: Move a stack of branches
summary: Three branches build on one another. Bring them all up to date, and keep them stacked.
domain: rewriting
topic: rebase
difficulty: hard
ownTools: true
folder: record-shop
repositories:
  origin: remotes/origin.git
requires:
  git: "2.38"
story: |
  You have three pull requests in a stack: `{{bottom}}` starts from `main`, `{{middle}}` from that, and `{{top}}`
  from that. All three fail in CI, for a reason that Marcus has since mended on `main`.

  Move the stack onto the tip of `main`, on `origin`. Each branch must stand on the new tip of the one below it and add
  only its own commits, in order, with their changes and messages and no merges. The three branches are yours alone.
  `main` must not move.
marks:
  main: Marcus's latest commit
  bottom: its own work
  middle: its own work
  top: its own work
goals:
  - id: bottom-moved
    role: aim
    weight: 1
    text: On `origin`, `{{bottom}}` is its own commits on the tip of `main`.
    checks:
      - { check: series, ref: "origin:{{bottom}}", base: main, mark: bottom, same: [message, tree] }
  - id: middle-stacked
    role: aim
    weight: 2
    text: On `origin`, `{{middle}}` is its own commits on the new tip of `{{bottom}}`.
    checks:
      - { check: descends, ref: "origin:{{middle}}", mark: main }
      - { check: series, ref: "origin:{{middle}}", base: "@origin:{{bottom}}", mark: middle, markBase: bottom, same: [message, tree] }
  - id: top-stacked
    role: aim
    weight: 2
    text: On `origin`, `{{top}}` is its own commits on the new tip of `{{middle}}`.
    checks:
      - { check: descends, ref: "origin:{{top}}", mark: main }
      - { check: series, ref: "origin:{{top}}", base: "@origin:{{middle}}", mark: top, markBase: middle, same: [message, tree] }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{bottom}}", "origin:{{middle}}", "origin:{{top}}"] }
hints:
  - A rebase copies commits and moves one branch. Rebase each branch onto `main` separately, and each gets its own copies of the commits below it.
  - Either work upwards, putting each branch on the new tip of the one below, or rebase the top branch once and have the other two names follow.
  - With all three as local branches, run `git rebase --update-refs origin/main` on `{{top}}`. Check `git log --graph --oneline --all`, then push all three with `--force-with-lease`.
debrief: |
  A stack is one line of commits with three names on it. The job is to copy that line once and move all three names.
  Copy it three times and the files look right, but each pull request shows the commits of those below it as its own.

  `--update-refs`, from Git 2.38, moves every local branch that points into the rebased commits, unless it is checked
  out in another working tree. Working upwards with `--onto` takes a step for each branch, but also copes when a lower
  branch has been amended. The remote-tracking branches remember the old boundaries until you push.

  No rebase pushes anything. With `--atomic`, reviewers see either the old stack or the new one, and not half of each.
