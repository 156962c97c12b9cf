title: Patches in the post
summary: Apply a series of mailed patches as commits, with credit to the people who wrote them.
domain: remotes
topic: forks
difficulty: medium
folder: morse
repositories:
  origin: remotes/origin.git
story: |
  You maintain a small Morse code tool. Two contributors have mailed a series of three patches, which you saved as
  `~/mail/{{series}}.mbox`. They started from the last release, and `main` has changed a little since.

  Publish the series on `main` on `origin`, as three commits in the order sent, straight on top of what is there, with
  no merge commit. Each must keep its author's name and address, and its subject without the `[PATCH]` label.
marks:
  main: its old tip
  applied: its old tip plus the series
goals:
  - id: changes-published
    role: aim
    weight: 1
    text: The files of `main` on `origin` have gained the changes of all three patches, and nothing else.
    checks:
      - { check: tree, ref: "origin:main", mark: applied }
  - id: three-commits
    role: aim
    weight: 2
    text: "`main` on `origin` is its old tip followed by one commit for each patch, in order."
    checks:
      - { check: series, ref: "origin:main", base: main, mark: applied, same: [change] }
  - id: credit-kept
    role: aim
    weight: 2
    text: Each of those commits has the author and the subject of its patch.
    checks:
      - { check: series, ref: "origin:main", base: main, mark: applied, same: [author, subject] }
  - id: history-kept
    role: guard
    text: "`main` on `origin` descends from its old tip."
    checks:
      - { check: descends, ref: "origin:main", mark: main }
hints:
  - Each mail holds an author and a message as well as a diff. One Git command applies only diffs, and another turns mails into commits.
  - "`git am` stops at the second patch, because a line near its change is no longer as the patch remembers it. The patch also names the version of the file that it was made from, and you have that version."
  - Go back with `git am --abort` if you need to, then run `git am --3way ~/mail/{{series}}.mbox` and push.
debrief: |
  `git am` makes a commit from each mail, with the sender as author and you as committer. `git apply` only changes
  files, so committing afterwards would have put your name on other people's work.

  A patch finds its place by the lines around it, and fails if one of them has changed, even when nothing really
  conflicts. With `--3way`, Git looks up the version that the patch was made from and merges instead. Applying the series
  where its authors began, then rebasing, does the same in two steps, and lets you test it as they did.

  When `git am` stops, the earlier patches are already committed. `--skip` drops the current one for good, and a push at
  that point publishes part of a series.
