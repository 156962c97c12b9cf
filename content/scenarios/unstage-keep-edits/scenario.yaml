title: Take a file out of the next commit
summary: Unstage one file, keeping its edits and the rest of what you staged.
domain: fundamentals
topic: three-areas
difficulty: easy
folder: bakery-orders
story: |
  You have carefully staged a change that lets the bakery's customers order until eight. But `{{file}}` got staged
  along with it, and the new prices in there have not been agreed yet.

  Take the edits to `{{file}}` out of the next commit, and leave everything else staged just as it is. Lose nothing
  that is on disk. Do not commit yet: Freya wants to look it over first.
marks:
  before: the commit you started from
  wanted: what you had staged
  disk: your files as they were
goals:
  - id: file-unstaged
    role: aim
    weight: 1
    text: The next commit would leave `{{file}}` as it is in the last one.
    checks:
      - { check: tracked, ref: INDEX, path: "{{file}}", otherwise: "The next commit would delete `{{file}}`." }
      - { check: tree, ref: INDEX, mark: before, only: ["{{file}}"], otherwise: "A change to `{{file}}` is still staged." }
  - id: rest-staged
    role: aim
    weight: 1
    text: "That is the only difference: for every other file, exactly the same changes are staged as before."
    checks:
      - { check: tracked, ref: INDEX, path: "{{file}}", otherwise: "The next commit would delete `{{file}}`." }
      - { check: tree, ref: INDEX, mark: before, only: ["{{file}}"], otherwise: "A change to `{{file}}` is still staged." }
      - { check: tree, ref: INDEX, mark: wanted, except: ["{{file}}"] }
  - id: staging-kept
    role: guard
    text: The change that lets customers order until eight is still staged.
    checks:
      - { check: holds, ref: INDEX, base: before, mark: wanted }
  - id: edits-on-disk
    role: guard
    text: All your edits are still on disk, including those to `{{file}}`.
    checks:
      - { check: tree, ref: DISK, mark: disk, allowNew: true }
  - id: nothing-committed
    role: guard
    text: "`main` has not moved, and you are still at its tip."
    checks:
      - { check: at, ref: main, mark: before }
      - { check: at, ref: HEAD, mark: before }
hints:
  - Read `git status` closely. One file is only partly staged, so unstaging everything and adding files again would not give the same result.
  - The staging area holds a version of every tracked file. To unstage one is to put the last commit's version back there, without touching the disk.
  - Run `git restore --staged {{file}}`, then check with `git diff --cached`.
debrief: |
  The staging area is not a list of changed files. It is a whole draft of the next commit, so unstaging means copying
  a file's committed version back into the draft. `git rm --cached` does something else: it takes the file out of the
  draft altogether, and the commit would delete it.

  `git restore --staged` and `git reset` with a path do the same job, and neither touches your files. Applying the
  staged difference in reverse is the long way round, but shows what is going on. Take care with
  `git checkout HEAD -- {{file}}`, which overwrites the copy on disk too.

  Starting again with a bare `git reset` costs you the line-by-line staging of `orders.py`.
