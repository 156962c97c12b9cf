title: Backport one fix
summary: Bring a single fix to a release branch, leaving the features around it behind.
domain: rewriting
topic: cherry-pick
difficulty: medium
folder: gatehouse
story: |
  Sign-in tokens never expire. Noor mended that on `main`, in the commit "{{fix}}", but several teams still run the
  version on `{{release}}`, and they cannot take the features that have landed on `main` since.

  Give `{{release}}` that fix, exactly as Noor wrote it, and no other change. The branch has been released from, so
  its existing commits must stand. Auditors read its history too, and no feature commit may turn up there.

  Leave `main` where it is.
marks:
  release: its old tip
  backported: the old release plus the fix
  first-feature: the first feature commit of `main`
  main: its old tip
goals:
  - id: only-the-fix
    role: aim
    weight: 1
    text: The files of `{{release}}` have gained the fix and nothing else.
    checks:
      - { check: tree, ref: "{{release}}", mark: backported }
  - id: release-history-kept
    role: guard
    text: "`{{release}}` descends from its old tip."
    checks:
      - { check: descends, ref: "{{release}}", mark: release }
  - id: no-feature-commits
    role: guard
    text: No feature commit of `main`, nor a copy of one, has entered the history of `{{release}}`.
    checks:
      - { check: excludes, ref: "{{release}}", marks: [first-feature] }
      # A cherry-picked copy has another id, so each feature is also looked for by what it adds.
      - { check: never, ref: "{{release}}", path: src/audit.js }
      - { check: never, ref: "{{release}}", text: "scopes = []" }
      - { check: never, ref: "{{release}}", text: request.headers.authorization }
      - { check: never, ref: "{{release}}", path: src/health.js }
      - { check: never, ref: "{{release}}", text: "function revoke(" }
      - { check: never, ref: "{{release}}", path: src/sign-out.js }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - Merging a commit brings all its ancestors, and copying a file brings every change ever made to it. You want only the difference between one commit and its parent.
  - "`git log --oneline {{release}}..main` lists what the release lacks. Find the fix there, then have Git replay that one commit on the release branch."
  - Switch to `{{release}}` and give `git cherry-pick` the id of the fix. With `-x`, the new message records where it came from.
debrief: |
  A commit is a snapshot, but Git can also treat it as a change: its difference from its parent. A cherry-pick applies
  that change somewhere else, as a new commit. This is why it leaves the features behind, even those in the same file,
  where a merge or a copy of the file would not.

  `git cherry-pick -x` is the usual tool, and its note of the original id helps whoever later asks which releases have
  the fix. A patch sent through `git format-patch` and `git am` also keeps the author and message, and works between
  repositories that share no history. `git rebase --onto` suits a run of commits, but it moves the branch it is given,
  so give it a bare commit id and not `main`.

  The copy has its own id, so `git branch --contains` will not connect the two. `git cherry` compares patches, and does.
