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
    text: "`main` has gained the fix and nothing else, on top of its existing commits."
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: tree, ref: main, mark: fixed }
  - id: line-on-disk
    text: "`{{file}}` on disk is as you left it, with the fix and the `DEBUG` line."
    checks:
      - { check: file, path: "{{file}}", contains: ["{{trace}}"], mark: working }
  - id: line-never-committed
    text: No commit of `main` contains the `DEBUG` line.
    checks:
      - { check: never, ref: main, text: DEBUG }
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
