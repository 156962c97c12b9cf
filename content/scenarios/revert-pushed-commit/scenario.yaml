title: Undo a pushed commit
summary: Take back one change that everybody already has, and keep the work that came after it.
domain: recovery
topic: revert
difficulty: easy
ownTools: true
folder: ferry-times
repositories:
  origin: remotes/origin.git
story: |
  Passengers are turning up for ferries that no longer run, because their browsers hold on to an old timetable. The
  cause is the commit "{{subject}}". It is on `main`, it has been pushed, and good work has landed
  since.

  The site is deployed from `main` on `origin`. Undo that one change there, and change nothing else. The whole team
  has pulled these commits, so every one of them must stay in the history.
marks:
  published: its old tip
  undone: its old tip with that one change undone
goals:
  - id: change-undone
    role: aim
    weight: 1
    text: On `origin`, the files of `main` have "{{subject}}" undone and are otherwise exactly as they were.
    checks:
      - { check: tree, ref: "origin:main", mark: undone }
  - id: history-kept
    role: guard
    text: On `origin`, `main` still has every commit that it had before.
    checks:
      - { check: descends, ref: "origin:main", mark: published }
hints:
  - Shared history should only grow. You can cancel a commit without removing it, by adding one that does the opposite.
  - Find the commit with `git log --oneline`. It is not the latest, and the ones after it must keep their effect.
  - Give that commit's id to `git revert`, then `git push`. Nothing changes on `origin` until you do.
debrief: |
  A revert is an ordinary new commit that applies an old one backwards. The history only grows, so the push needs no
  force and your colleagues simply pull. Resetting or rebasing the commit away would leave their clones at odds with
  `origin`, and the next careless merge would bring it back.

  `git revert` is the best habit: it merges around later edits, and its message records what was undone. Applying
  the patch in reverse lets you undo only part of a commit. Restoring the file from before the commit worked here
  only because nothing has touched that file since; otherwise it would have wiped out the later edits too.
