title: Back out of the wrong merge
summary: You are halfway through merging the wrong branch. Get out with your own edit, and merge the right one.
domain: branching
topic: conflicts
difficulty: medium
folder: tool-library
story: |
  You meant to merge `{{right}}` into `main`, but typed `{{wrong}}`, an abandoned experiment. The merge has stopped on a
  conflict. Before it began you had edited `{{note}}`, and you have no other copy of that edit.

  Back out, and merge `{{right}}` instead, keeping the existing commits of that branch and of `main`. Nothing of the
  experiment may remain in the history of `main`, on disk or staged.

  Finish on `main`, with your edit still on disk and still uncommitted.
marks:
  main: its old tip
  right: the tip of `{{right}}`
  wrong-first: the first commit of the experiment
  merged: the right merge
  edited: your edited version
goals:
  - id: tidy
    role: aim
    weight: 1
    text: You are on `main` with no merge in progress, and your edit is on disk, as the only change to its files there or staged.
    checks:
      - { check: idle }
      - { check: head, branch: main }
      - { check: tracked, ref: DISK, path: cluster.yaml, is: false }
      - { check: tree, ref: DISK, mark: "@main", except: ["{{note}}"], allowNew: true }
      - { check: tree, ref: INDEX, mark: "@main", except: ["{{note}}"] }
      - { check: file, path: "{{note}}", mark: edited }
  - id: right-merged
    role: aim
    weight: 1
    text: "`main` includes the tip of `{{right}}`, and its files are the work of those two branches and nothing else."
    checks:
      - { check: descends, ref: main, mark: right }
      - { check: tree, ref: main, mark: merged }
  - id: wrong-kept-out
    role: guard
    text: "`main` keeps its old commits, and neither the commits of the experiment nor any of its changes are in its history."
    checks:
      - { check: descends, ref: main, mark: main }
      - { check: excludes, ref: main, marks: [wrong-first] }
      - { check: never, ref: main, path: cluster.yaml }
      - { check: never, ref: main, text: 'PAGE_SIZE = 500' }
      - { check: never, ref: main, text: '"/find": "cluster"' }
  - id: edit-kept
    role: guard
    text: Your edit to `{{note}}` still exists as you wrote it, on disk or in the latest stash.
    checks:
      - check: any
        otherwise: Neither the disk nor the latest stash has `{{note}}` as you edited it.
        of:
          - [{ check: file, path: "{{note}}", mark: edited }]
          - [{ check: file, ref: refs/stash, path: "{{note}}", mark: edited }]
hints:
  - Read `git status` first. What the merge did is staged or unmerged. Your own edit is neither, and that is how Git can tell them apart.
  - A hard reset would clear the merge and your edit alike. There is a gentler way out, which keeps unstaged edits, so do not stage yours.
  - Run `git merge --abort`, check that `git diff` still shows your edit, then `git merge {{right}}`.
debrief: |
  A merge that has stopped has not moved the branch. It has only changed the index and some files, and noted the other
  commit in `MERGE_HEAD`. `git merge --abort` resets what is staged or unmerged, and keeps edits that are only on disk.
  `git reset --hard` does not tell them apart, and an edit that was never staged is in no object that Git could give back.

  Aborting has a limit: if you stage your edit during the merge, as `git add --all` would, it is cleared with the rest.
  Saving a patch first costs one command and makes any way out safe. Better still, commit or stash before you merge, or
  use `git merge --autostash`.
