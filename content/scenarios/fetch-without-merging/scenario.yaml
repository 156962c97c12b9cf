title: Look before you pull
summary: See what has arrived on the remote, and take only the commits that you are ready for.
domain: remotes
topic: fetch-pull
difficulty: medium
folder: cycle-hire
repositories:
  origin: remotes/origin.git
story: |
  You give a demo from this folder in an hour, and the team has been pushing fixes to `main` all week. You want
  them, but some of the new commits add to `{{schema}}/`, and the demo database cannot take those changes.

  Find out what is on `origin`. Move your `main` forward along that history as far as it can go, stopping just before
  the first new commit that touches `{{schema}}/`.

  Your edit to `settings.ini` is not committed, and the demo needs it. Leave `main` on `origin` alone.
marks:
  tip: the newest commit that the team pushed
  safe: the last commit before the changes to `{{schema}}/` begin
  demo: what the demo needs
goals:
  - id: fetched
    role: aim
    weight: 1
    text: Your `origin/main` is at the newest commit that the team pushed.
    checks:
      - { check: at, ref: remotes/origin/main, mark: tip }
  - id: part-taken
    role: aim
    weight: 3
    text: Your `main` is at the commit just before the first new one that touches `{{schema}}/`.
    checks:
      - { check: at, ref: main, mark: safe, secret: true }
  - id: ready-on-disk
    role: aim
    weight: 2
    text: The files on disk are that commit's, with your edit to `settings.ini` and nothing more in `{{schema}}/`.
    checks:
      - { check: file, path: settings.ini, mark: demo }
      - check: tree
        ref: DISK
        mark: demo
        only: ["{{schema}}/"]
      - { check: tree, ref: DISK, mark: demo, allowNew: true }
      - { check: tracked, ref: DISK, path: battery.py, is: false, otherwise: "`battery.py`, from a commit that the demo cannot take, is on disk." }
  - id: edit-kept
    role: guard
    text: Your edit to `settings.ini` is not lost.
    checks:
      - check: any
        otherwise: Your edit to `settings.ini` is neither on disk nor in the stash.
        of:
          - [{ check: file, path: settings.ini, mark: demo }]
          - [{ check: stash, marks: [demo] }]
  - id: origin-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: tip }
hints:
  - A pull is two steps, downloading and integrating. You can take the first alone, and look around before the second.
  - After `git fetch`, `git log --stat main..origin/main` shows each new commit with its files, newest first. More than one touches `{{schema}}/`.
  - "`git merge --ff-only` takes any commit, not only a branch. Give it the parent of the oldest commit that `git log main..origin/main -- {{schema}}` lists."
debrief: |
  Fetching downloads commits and moves `origin/main`. It changes neither your branches nor your files, so it is safe
  even an hour before a demo. What you then integrate is up to you, and any commit on the way will do.

  `git merge --ff-only` moves the branch and the files together, makes no new commit, and keeps uncommitted edits to
  files that it need not change. If you have already pulled too far, `git reset --keep` goes back with the same
  care, where `--hard` would take your edit with it.

  Cherry-picking the fixes gives the right files, but as copies: your `main` would have diverged from `origin`, and
  tomorrow's pull could no longer fast-forward.
