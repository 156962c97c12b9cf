summary: >-
  Main was rebased to remove an unwanted feature. That also dropped other commits, and part of one that is still there.
  Merging the old tip would repeat the rest and bring the unwanted feature back.
usual: pick-what-was-dropped
cause: >-
  {{rewriter}} rebased `main` to remove the merge of `{{withdrawn_branch}}`, and force-pushed `{{rewritten_tip}}` over `{{old_tip}}`. Every later
  commit got a new id. The rebase also dropped `{{feature_branch}}`, the fix "{{other_subject}}" and "{{small_subject}}". The copy of
  "{{second_subject}}" kept its message, but lost `{{damaged_files}}`.
marks: { unwanted-merge: the history from before the rebase }
goals:
  - id: nothing-twice
    role: aim
    weight: 2
    topic: rewriting/rebase
    text: The lost work has come back without the old history, which would repeat commits that `main` still has.
    checks:
      - check: tracked
        ref: origin:main
        path: "{{feature_file}}"
        otherwise: The lost feature is not in `main` on `origin` yet.
      - check: excludes
        ref: origin:main
        marks: [unwanted-merge]
        otherwise: The history of `main` on `origin` now has the same commits twice, under their old ids and their new ones.
hints:
  - >-
    `git reflog show origin/main` has the old tip. Many of its commits have the same subjects as commits on `main`. Look at who
    committed those, and when.
  - >-
    `main` was rebased. `git range-diff OLD...main` pairs the old commits with their copies, and shows which have no copy and
    which have changed.
  - >-
    Cherry-pick the commits that have no copy, apart from the unwanted ones. Then compare your files with the old tip: one copy
    is not complete.
debrief: |
  **What happened to `main`?** `git reflog show origin/main` has a `forced-update` from `{{old_tip}}` to `{{rewritten_tip}}`.
  `git log main..{{old_tip}}` lists more than was lost, because it compares ids. `git log --format=fuller main` shows a run of commits
  that {{rewriter}} committed at one moment: `main` was rebased.

  **What is really missing?** `git range-diff {{old_tip}}...{{rewritten_tip}}` pairs each old commit with its copy. `<` marks one with no
  copy. Those of `{{withdrawn_branch}}` were meant to go, and the others were not. The copy of "{{second_subject}}" is not equal
  to its original: it lacks `{{damaged_files}}`. Comparing subjects would never show that.

  **Copy, and do not merge.** A merge of the old tip would put most commits in the history twice, and bring back
  {{withdrawn_title}}. Cherry-pick the dropped commits, oldest first, and restore the lost file. Then check with
  `git diff --stat {{old_tip}}`: only the unwanted feature and the newer work should differ.

  That same comparison, before the force push, would have shown the mistake at once.
