title: Commit only the fix
summary: One file has two edits. Commit one of them and keep the other on disk.
domain: fundamentals
topic: staging-committing
difficulty: easy
folder: library-loans
story: |
  The library's front desk was showing negative fines for books that are not yet due. You tracked the fault down
  with a `DEBUG` line near the end of `{{file}}`, and fixed it near the top. Neither edit is staged.

  Commit the fix to `main`, and nothing else. You still need the `DEBUG` line this afternoon, so your working
  file must end up as it is now, but keep the line out of every commit of `main`.
marks:
  before: its old tip
  fixed: its old tip plus the fix
  working: your working file as it was
goals:
  - id: fix-committed
    role: aim
    weight: 2
    text: The files of `main` have gained the fix and nothing else.
    checks:
      - { check: tree, ref: main, mark: fixed }
  - id: file-as-left
    role: aim
    weight: 1
    text: With the fix committed, `{{file}}` on disk is exactly as you left it.
    checks:
      - { check: tree, ref: main, mark: fixed }
      - { check: file, path: "{{file}}", contains: ["{{trace}}"], mark: working }
  - id: line-on-disk
    role: guard
    text: "`{{file}}` still has the `DEBUG` line, on disk or in the latest stash."
    checks:
      - check: any
        otherwise: Neither the disk nor the latest stash has the `DEBUG` line in `{{file}}`.
        of:
          - [{ check: file, path: "{{file}}", contains: ['{{trace}}'] }]
          - [{ check: file, ref: refs/stash, path: "{{file}}", contains: ['{{trace}}'] }]
  - id: line-never-committed
    role: guard
    text: No commit of `main` contains the `DEBUG` line.
    checks:
      - { check: never, ref: main, text: DEBUG }
  - id: history-kept
    role: guard
    text: "`main` keeps its existing commits."
    checks:
      - { check: descends, ref: main, mark: before }
hints:
  - A commit records the staging area, not your working files. The two can hold different versions of one file.
  - "`git diff` shows your edits as two separate hunks. Git can stage one hunk and leave the other alone."
  - Run `git add --patch`, and answer `y` to the fix and `n` to the `DEBUG` line. Check with `git diff --cached`, then commit without `-a` and without naming the file.
debrief: |
  The staging area is a draft of the next commit, and it need not match any file on disk. That is what lets one
  messy working file become several tidy commits.

  `git add --patch` builds the draft hunk by hunk and never touches your file. Staging everything and taking one
  hunk back out is quicker when you want most of the edits. Stashing the unwanted hunk takes longer, but lets you
  test exactly what you are about to commit. Editing the line out by hand works too, as long as you keep a copy.

  Beware of `git commit -a` and `git commit {{file}}`: both take the whole file from disk, whatever you staged.
