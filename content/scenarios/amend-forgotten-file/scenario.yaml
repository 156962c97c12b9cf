title: Add the file you forgot
summary: Slip a missing file into the last commit, and nothing else with it.
domain: rewriting
topic: amend
difficulty: easy
folder: allotment-weather
story: |
  Your last commit, "Warn of overnight frost", imports `{{module}}.py`, but you never added that file. The commit works
  on your machine and nowhere else. You have not pushed it.

  Put the file into that commit, keeping its whole message. You have also started on the next job, in `README.md`.
  That edit must stay out of the commit and remain on disk, staged or not.
marks:
  base: Bronwen's last commit
  complete: your commit with the missing file added
  disk: your edited copy
goals:
  - id: file-included
    role: aim
    weight: 1
    text: The files of `main` have gained `{{module}}.py`, as you wrote it, and nothing else. Your edit to `README.md` is on disk.
    checks:
      - { check: tree, ref: main, mark: complete }
      - { check: file, path: README.md, mark: disk }
  - id: still-one-commit
    role: aim
    weight: 1
    text: "`{{module}}.py` is in the one commit that `main` has after Bronwen's, and that commit has the same message as before."
    checks:
      - { check: tracked, ref: main, path: "{{module}}.py" }
      - { check: parents, ref: main, marks: [base] }
      - { check: series, ref: main, base: base, mark: complete, same: [message] }
  - id: edit-kept
    role: guard
    text: Your edit to `README.md` still exists, on disk or in the latest stash.
    checks:
      - check: any
        otherwise: Neither the disk nor the latest stash has `README.md` as you edited it.
        of:
          - [{ check: file, path: README.md, mark: disk }]
          - [{ check: file, ref: refs/stash, path: README.md, mark: disk }]
hints:
  - Git can replace the last commit with a new one, made from whatever is staged. Look at `git status` first to see what that is.
  - The file you want is not staged, and the edit you do not want is. Swap them round before you replace the commit.
  - Run `git restore --staged README.md` and `git add {{module}}.py`, then `git commit --amend --no-edit`.
debrief: |
  Amending does not patch a commit. It makes a new one from the staging area, with the same parent, and moves the
  branch to it. So anything that happens to be staged goes in too, and with `--no-edit` you see no list of files first.

  Unstaging the other edit is the plain way. Naming a path after `--only` takes just that path and leaves the rest
  staged, which is handy when you have built up the staging area with care. A reset and a fresh commit come to the
  same thing in more steps, and `--reuse-message` saves the message.

  The commit now has a new id. That costs nothing here, because nobody else had the old one.
