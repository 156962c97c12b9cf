title: Trace a file to its first commit
summary: Follow a file back through several moves, to the commit that created it.
domain: investigation
topic: log
difficulty: medium
folder: canal-planner
story: |
  Boaters say that the canal planner is wrong about how long locks take. Before changing the figures in
  `{{file}}`, you want to know where they came from.

  The file has been moved and renamed several times, and not always left as it was on the way. It still counts as the
  same file. Find the commit that first created it, under whatever name it had then, and tag that commit
  `first-version`. Leave `main` where it is.
marks:
  first: the commit that first created the file
  main: its old tip
goals:
  - id: first-tagged
    role: aim
    weight: 1
    text: A tag `first-version` names the commit that first created the file that is now `{{file}}`.
    checks:
      - { check: at, ref: tags/first-version, mark: first, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - The log of a path stops where that path appeared. Git records no renames, but it can guess at them by comparing a new file with those that were there before.
  - Try `git log --follow --name-status`. Then look at the whole of the oldest commit that it lists. Did that commit delete anything?
  - Git takes two files for the same one only if they are at least half alike. Lower the bar with `--find-renames=25%`, or carry on from the name that was deleted.
debrief: |
  A commit holds a snapshot, with no note of what was renamed. `git log --follow` works that out afresh each time, and
  by default gives up when the two versions are less than half alike. So when a trail ends, read the last commit: an
  addition beside a deletion may be a move.

  Lowering the threshold is quickest, though too low a figure can link files that are unrelated. Walking back by hand
  leaves the judgement to you. Searching with `git log -S` for a line that has always been there ignores names
  altogether, and even follows code from one file into another.

  To spare the next person, move a file in one commit and edit it in the next.
