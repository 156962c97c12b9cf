title: Fold in the review fixes
summary: Put each fix from a review into the commit that it mends, and publish the tidy branch.
domain: rewriting
topic: autosquash
difficulty: medium
ownTools: true
folder: donations
repositories:
  origin: remotes/origin.git
story: |
  Priya has approved your branch `{{branch}}`. It has three commits of real work, and then three fixes from her
  review. You labelled two of those `fixup!`, but in a hurry you called the last one "{{stray}}".

  Fold each fix into the commit whose code it corrects. The three original commits must keep their order and exactly
  their messages. Then replace `{{branch}}` on `origin`; nobody else works on it. Leave `main` there for Priya to merge.
marks:
  base: the commit you branched from
  folded: your three commits with their fixes
goals:
  - id: fixups-folded
    role: aim
    weight: 1
    text: On `origin`, `{{branch}}` has three or four commits on top of `main`, and none is labelled `fixup!`.
    checks:
      - { check: range, ref: "origin:{{branch}}", base: base, min: 3, max: 4, subjects: "^(?!fixup!)" }
  - id: three-commits
    role: aim
    weight: 1
    text: On `origin`, `{{branch}}` is three commits on top of `main`, with the three original messages in order.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: base, mark: folded, same: [message] }
  - id: fixes-in-place
    role: aim
    weight: 2
    text: Each of the three commits includes the fix to its own code, and has no other new change.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: base, mark: folded, same: [tree] }
  - id: work-kept
    role: guard
    text: On `origin`, the files at the tip of `{{branch}}` are as they were, with every fix.
    checks:
      - { check: tree, ref: "origin:{{branch}}", mark: folded }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: base }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{branch}}"] }
hints:
  - Git can place a `fixup!` commit by itself, from its subject. It never looks at the diff, so the last fix needs your help.
  - "`git log --stat origin/main..` shows which commit wrote the code that \"{{stray}}\" corrects. In a rebase list, a `fixup` line joins the commit above it."
  - Run `git rebase -i --autosquash origin/main`. Move the line for "{{stray}}" under its target and change `pick` to `fixup`. Then push with `--force-with-lease`.
debrief: |
  Separate fix commits let a reviewer see what changed since last time. Folding them in afterwards leaves a history in
  which each commit is right by itself. `--autosquash` does the folding, but only by matching subjects: a fix
  without a label stays where it is, and marking it `fixup` on the spot joins it to whatever happens to be above.

  You can move its line by hand, or commit it again with `git commit --fixup` and let Git arrange the whole list.
  The second is the habit worth having. `squash` differs from `fixup` in offering to keep the fix's message too.

  The files at the tip never change, so Priya's approval still stands. The ids do, which is why the push needs force.
