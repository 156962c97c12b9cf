title: Uncommit, and keep the work
summary: Take unpushed work back out of the history, with its changes staged again.
domain: recovery
topic: reset
difficulty: easy
folder: glasshouse
story: |
  You taught the glasshouse to water by soil moisture, and committed before the work was ready. Nothing has been
  pushed.

  Take your {{commits}} off `main`, and stay on that branch. All of that work should be staged again, as if you were
  just about to commit it.

  You have also pointed `settings.ini` at a fake sensor. That edit must stay on disk, and stay unstaged.
marks:
  before: the commit before the watering work
  work: the watering work as you committed it
  disk: your files as they were
goals:
  - id: main-back
    role: aim
    weight: 1
    text: "`main` is checked out, and is back where it was before your {{commits}}."
    checks:
      - { check: at, ref: main, mark: before }
      - { check: head, branch: main }
  - id: work-staged
    role: aim
    weight: 1
    text: Every change from your {{commits}} is staged, and nothing else is.
    checks:
      - { check: tree, ref: INDEX, mark: work }
      - { check: at, ref: HEAD, mark: before, otherwise: "`HEAD` is not at the commit before the watering work, so that work does not show as staged." }
  - id: files-unchanged
    role: guard
    text: Your files on disk are as they were, the edit to `settings.ini` included.
    checks:
      - { check: tree, ref: DISK, mark: disk, allowNew: true }
      - { check: tracked, ref: DISK, path: timer.sh, is: false, otherwise: "`timer.sh`, which you had deleted, is back on disk." }
hints:
  - There are three things here, the branch, the index (what is staged) and your files. Only the branch is wrong.
  - "`git reset` moves the current branch. Its mode decides whether the index and your files are made to follow."
  - "`git reset --soft HEAD~{{count}}` moves the branch and nothing else. Look at `git status` afterwards."
debrief: |
  Committing does not empty the index: straight afterwards, it holds the same files as the commit. "Staged" only
  means "different from `HEAD`", so moving the branch back is enough to make the work show as staged again.

  `git reset --soft` does just that. A plain `git reset` also resets the index, and you must then stage the work
  again without missing the new file or sweeping up `settings.ini`. Restoring the index from the old commit does that
  exactly, and is the way back if you have already run the plain one. `--hard` would have destroyed the one thing
  here that Git had no copy of, your unstaged edit.
