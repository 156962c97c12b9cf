title: Bring back a reverted feature
summary: A branch was merged, reverted and then mended. Land the whole of it again.
domain: recovery
topic: revert
difficulty: hard
ownTools: true
folder: studio-bookings
repositories:
  origin: remotes/origin.git
story: |
  Dario's branch `{{branch}}` lets members queue for a full pottery class. It was merged into `main` and promptly
  reverted, because it emailed a whole class by mistake. He has now pushed a fix to the same branch on `origin`.

  Get the whole feature, with its fix, onto `main` on `origin`. Make no other change: whatever else `main` has gained
  or given up must stay that way. The branch `main` is shared, so its existing commits must stand.
marks:
  published: its old tip
  whole: its old tip plus the whole feature and its fix
goals:
  - id: feature-back
    role: aim
    weight: 3
    text: On `origin`, `main` has the work of `{{branch}}` that was reverted, along with later edits to the same files.
    checks:
      - { check: tree, ref: "origin:main", mark: whole, only: [src/book.js, src/queue.js] }
  - id: fix-included
    role: aim
    weight: 1
    text: On `origin`, `main` has Dario's fix.
    checks:
      - { check: tree, ref: "origin:main", mark: whole, only: [src/mail.js] }
  - id: feature-whole
    role: aim
    weight: 2
    text: The whole feature, with its fix, is the only change to the files of `main` there.
    checks:
      - { check: tree, ref: "origin:main", mark: whole }
  - id: history-kept
    role: guard
    text: On `origin`, `main` still has every commit that it had before.
    checks:
      - { check: descends, ref: "origin:main", mark: published }
hints:
  - A merge that succeeds has not always done what you wanted. See how little `git log main..origin/{{branch}}` lists.
  - The first commits of the branch are already in the history of `main`, so Git will not merge them again. One later commit on `main` cancels their effect.
  - Find the commit that reverted the merge (not the other revert) and give it to `git revert`. Then merge `origin/{{branch}}` for the fix, and push.
debrief: |
  A revert undoes content, not history. After the first merge, the old tip of the branch is the merge base, so a
  second merge brings only what came after it. To Git, the removal of the feature is simply a later change on `main`,
  and it is kept without a conflict.

  Reverting the revert restores the old work, and an ordinary merge then adds the fix. Doing that on the feature
  branch, after merging `main` into it, lets reviewers see the whole feature and lands it in one step. Making fresh
  copies of every commit also works, since Git has never merged those. It suits a branch that has been reworked, and
  keeps `git blame` pointing at real messages, at the price of each commit appearing twice in the log.
