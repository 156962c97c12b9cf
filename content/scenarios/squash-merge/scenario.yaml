title: Land a branch as one commit
summary: Put four untidy commits on main as one, without undoing what main has gained.
domain: branching
topic: squash-merge
difficulty: easy
folder: canteen-menu
story: |
  Ivo's branch `{{branch}}` is approved, but its four commits are not worth keeping one by one. Teresa has added to
  `main` since he began.

  Land all of his work on `main` as one ordinary commit, directly on top of the present tip, with the subject
  "{{subject}}". Teresa's changes must survive, and nothing else may change.

  The review refers to Ivo's commits, so leave his branch where it is.
marks:
  main: its old tip
  branch: its old tip
  combined: the work of both branches
goals:
  - id: one-commit
    role: aim
    weight: 2
    text: "`main` has gained Ivo's work as exactly one commit, whose only parent is its old tip."
    checks:
      - { check: parents, ref: main, marks: [main] }
      - { check: tracked, ref: main, path: allergens.py, otherwise: "`main` does not have Ivo's work." }
  - id: both-kept
    role: aim
    weight: 2
    text: The files of `main` have all of Ivo's work and all of Teresa's, and nothing else.
    checks:
      - { check: tree, ref: main, mark: combined }
  - id: subject
    role: aim
    weight: 1
    text: The commit that lands his work, at the tip of `main`, has the subject "{{subject}}".
    checks:
      - { check: message, ref: main, subject: "{{subject}}" }
      - { check: tracked, ref: main, path: allergens.py, otherwise: "`main` does not have Ivo's work." }
  - id: main-kept
    role: guard
    text: "`main` still has Teresa's commits, and her changes are still in its files."
    checks:
      - { check: descends, ref: main, mark: main }
      - { check: file, ref: main, path: dishes.csv, mark: main }
      - { check: file, ref: main, path: menu.py, contains: [TITLE.upper()] }
  - id: branch-unmoved
    role: guard
    text: "`{{branch}}` has not moved."
    checks:
      - { check: at, ref: "{{branch}}", mark: branch }
hints:
  - You want the files that a merge would give, without its second parent. Ivo's files alone will not do, because they lack Teresa's changes.
  - "`git merge` has an option that works out the merged files, stages them, and stops. The commit is left to you."
  - On `main`, run `git merge --squash {{branch}}`, then `git commit -m '{{subject}}'`.
debrief: |
  A squash merge combines the files as any merge does, from the merge base, and then forgets where they came from. The
  new commit has one parent, so Git still counts the branch as unmerged. Start further work from `main`, not from there.

  `git merge --squash` settles any conflicts once, against the branch's final state. Cherry-picking without committing
  replays each step, and may stop at several. A patch works too, provided that it is taken from the merge base, with
  three dots. Copying the branch's files, or applying `git diff main {{branch}}`, quietly undoes Teresa's work.

  You are the author of the new commit. To credit Ivo, use `--author` or a `Co-authored-by` line.
