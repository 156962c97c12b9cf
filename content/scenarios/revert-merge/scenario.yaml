title: Undo a pushed merge
summary: Take a whole merged branch back out of a shared history, and keep everything around it.
domain: recovery
topic: revert
difficulty: medium
ownTools: true
folder: cycle-hire
repositories:
  origin: remotes/origin.git
story: |
  The branch `{{branch}}` was merged into `main` before the council had approved the new fares, and riders are being
  overcharged. Other work landed while that branch was open, and more has landed since.

  Fares are deployed from `main` on `origin`. Undo there all that the branch contributed, and change nothing else.
  Everyone has pulled, so every existing commit must stay in the history.
marks:
  published: its old tip
  undone: its old tip without the work of `{{branch}}`
goals:
  - id: fares-restored
    role: aim
    weight: 1
    text: On `origin`, `fares.py` on `main` is as it would be without `{{branch}}`.
    checks:
      - { check: file, ref: "origin:main", path: fares.py, mark: undone }
  - id: branch-undone
    role: aim
    weight: 1
    text: On `origin`, the files of `main` have all the work of `{{branch}}` undone, and are otherwise as they were.
    checks:
      - { check: tree, ref: "origin:main", mark: undone }
  - id: other-work-kept
    role: guard
    text: On `origin`, `main` still has the work that did not come from `{{branch}}`.
    checks:
      - { check: tree, ref: "origin:main", mark: published, only: [README.md, docks.csv] }
      - { check: file, ref: "origin:main", path: fares.py, contains: [return 18000] }
  - id: history-kept
    role: guard
    text: On `origin`, `main` still has every commit that it had before.
    checks:
      - { check: descends, ref: "origin:main", mark: published }
hints:
  - Draw the history with `git log --graph --oneline`. Two merges name the branch, and only one of them brought it into `main`.
  - A merge has two parents, so "undo it" can mean two things. Compare the merge with each parent, using `git diff`, and see which difference is the work of the branch.
  - Give `git revert -m 1` the merge called "Merge branch '{{branch}}'", then push. The `1` names the parent to go back to.
debrief: |
  A revert applies the difference between a commit and its parent backwards. A merge has two, so Git makes you
  choose. `-m 1` names the side to keep: the first parent, which is the branch that was checked out when the merge
  was made. `-m 2` would keep the new fares and undo what `main` had gained in the meantime.

  Reverting the merge takes one commit, and includes any edits made in the merge itself. Reverting the commits of the
  branch one by one lets you keep some of them, but misses such edits. Applying the difference in reverse is the same
  operation by hand, with no record of what was undone unless you write one.

  In every case the commits of the branch stay in the history. Merging it again later will not bring its work back
  until the revert is itself undone.
