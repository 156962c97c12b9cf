title: Which release has the fix?
summary: Find the earliest release that includes a given commit.
domain: investigation
topic: log
difficulty: medium
folder: calfeed
story: |
  A customer's calendar always loses its last event. Rui mended that in the commit "{{fix}}". The customer upgrades
  reluctantly, and asks for the lowest version that has the fix.

  Releases are tagged `vX.Y.Z`. Tags that end in `-rc1` are trial builds, and do not count. Write the name of the
  release's tag, and nothing else, to `~/answer.txt`. Leave `main` where it is.
marks:
  main: its old tip
goals:
  - id: release-named
    role: aim
    weight: 1
    text: "`~/answer.txt` holds the tag of the earliest release that includes the fix."
    checks:
      - { check: answer, path: "~/answer.txt", is: ["v{{answer}}", "{{answer}}", "refs/tags/v{{answer}}", "tags/v{{answer}}"] }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - A release has a commit if that commit is among its ancestors. When the commit was written says little about when it was merged.
  - Find the commit with `git log --grep`. Then `git tag --contains` lists every tag that has it, but look closely at the order of that list.
  - Add `--sort=version:refname`, since 10 comes before 9 in alphabetical order, and take the first tag that is not a trial build.
debrief: |
  "Is the fix in this release?" is a question about ancestry. Rui's commit waited on a branch while releases went out
  without it, so its date misleads, and so does its place in a plain `git log`.

  `git tag --contains` gives every tag that has the commit, in alphabetical order unless you ask for version order.
  `git describe --contains` gives one nearby tag, with the path from it back to the commit. Without `--contains` it looks
  the other way, and names a release that lacks the fix. `git merge-base --is-ancestor` answers for one release at a
  time, which suits scripts.

  All three follow the commit itself. A fix that was cherry-picked to a maintenance branch has another id there, and
  has to be looked for separately.
