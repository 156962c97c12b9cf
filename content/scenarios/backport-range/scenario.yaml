title: Backport a run of commits
summary: Copy three commits in a row to a release branch, each saying where it came from.
domain: rewriting
topic: cherry-pick
difficulty: medium
ownTools: true
folder: shift-pay
repositories:
  origin: remotes/origin.git
story: |
  Night staff are paid wrongly when the clocks change. The fix is three commits in a row on `main`, from
  "{{first}}" to "{{last}}". The care home runs `{{release}}`, and can take nothing else from `main`.

  Add copies of all three to `{{release}}` on `origin`, in order, each with its own change, subject and author. For
  the auditors, each message must also have the line `(cherry picked from commit ID)`, with the full id of its
  original. The release's existing commits must stand, and `main` must not move.
marks:
  release: its old tip
  backported: the old release plus the fix
  main: its old tip
goals:
  - id: three-copies
    role: aim
    weight: 3
    text: On `origin`, `{{release}}` is its old tip plus the three commits, in order, each with its change, subject and author.
    checks:
      - { check: series, ref: "origin:{{release}}", base: release, mark: backported, same: [subject, tree, author] }
  - id: origin-recorded
    role: aim
    weight: 2
    text: The release has the whole fix, and each copy's message has `(cherry picked from commit ID)`, with the full id of its original on `main`.
    checks:
      - check: message
        ref: "origin:{{release}}"
        contains: ["(cherry picked from commit {{last_id}})"]
        otherwise: The tip of `{{release}}` on `origin` does not name "{{last}}" on `main` as its original.
      - check: message
        ref: "origin:{{release}}~1"
        contains: ["(cherry picked from commit {{second_id}})"]
        otherwise: The commit before the tip of `{{release}}` on `origin` does not name the second of the three as its original.
      - check: message
        ref: "origin:{{release}}~2"
        contains: ["(cherry picked from commit {{first_id}})"]
        otherwise: The commit two before the tip of `{{release}}` on `origin` does not name "{{first}}" on `main` as its original.
      - { check: holds, ref: "origin:{{release}}", base: release, mark: backported }
  - id: release-kept
    role: guard
    text: On `origin`, `{{release}}` still has its existing commits.
    checks:
      - { check: descends, ref: "origin:{{release}}", mark: release }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
hints:
  - Cherry-picking takes a range as well as single commits, and has an option that writes the auditors' line for you.
  - "`A..B` means what `B` has and `A` lacks, so it leaves out `A` itself. Try your range with `git log --oneline` first: it should list three commits."
  - Switch to `{{release}}` and run `git cherry-pick -x FIRST~1..LAST`, with the two ids from `git log main`. Then push the branch.
debrief: |
  A range excludes its left end, so a run that starts at `A` is written `A~1..B`. Getting that wrong is quiet. Here
  the other two commits apply cleanly without the first, and the release then imports a file that it does not have.

  A range is short to type, and Git works through it oldest first. Listing the ids avoids the off-by-one and lets you
  skip a commit, but you must give them in order. Patches keep the author too, and can cross between repositories, but
  you have to add the line yourself.

  A copy has no link to its original. The line from `-x` is only text, but `git log --all --grep=ID` can then say
  which releases have a fix.
