title: Throw away one file's edits
summary: Put one file back as it was committed, and keep the rest of your work.
domain: fundamentals
topic: three-areas
difficulty: easy
folder: quiz-night
story: |
  You have been adding a picture round to the pub quiz's scoreboard. Along the way you tried out new rules in
  `{{file}}`, in a couple of goes, and the regulars hated them.

  Put `{{file}}` back exactly as it is in the last commit, with nothing of the experiment left in it, on disk or staged.
  Keep all your other work on disk, staged or not as you please. It is not finished, so commit nothing.
marks:
  before: the commit you started from
  disk: your work as it was
goals:
  - id: file-restored
    role: aim
    weight: 1
    text: On disk, `{{file}}` is as it was in the last commit.
    checks:
      - { check: tree, ref: DISK, mark: before, only: ["{{file}}"] }
  - id: file-unstaged
    role: aim
    weight: 1
    text: In the staging area, `{{file}}` is as it was in the last commit.
    checks:
      - { check: tree, ref: INDEX, mark: before, only: ["{{file}}"] }
  - id: work-kept
    role: guard
    text: Every other file is on disk as you left it, including the new one.
    checks:
      - { check: tree, ref: DISK, mark: disk, except: ["{{file}}"], allowNew: true }
  - id: nothing-committed
    role: guard
    text: "`main` has not moved, and you are still at its tip."
    checks:
      - { check: at, ref: main, mark: before }
      - { check: at, ref: HEAD, mark: before }
findings:
  allow:
    - { kind: discarded-uncommitted-work, paths: ["{{file}}"] }
hints:
  - "`git status` lists `{{file}}` twice. There are three versions of it: committed, staged and on disk."
  - By default `git restore` copies from the staging area to the disk, and part of the experiment is staged. Both copies have to come from the commit.
  - Run `git restore --staged --worktree {{file}}`. Naming the file is what keeps your other work safe.
debrief: |
  "Discard my changes" has two meanings, because a file has three versions. `git restore {{file}}` goes back only as
  far as the staged one. To get back to the commit, the staging area has to be restored as well.

  `git restore --staged --worktree` does both at once, as does the older `git checkout HEAD -- {{file}}`. Unstaging
  first and discarding second gives you a moment to read the whole difference before it goes.

  That moment is worth having: Git has no copy of an edit that was never staged. Stashing the one file has the same
  effect on your files, and lets you change your mind. `git reset --hard` takes no path, and discards the edits to every
  tracked file.
