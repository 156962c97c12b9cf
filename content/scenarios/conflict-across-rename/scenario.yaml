title: One file, two new names
summary: Both branches renamed the same file and edited it. Merge them into one.
domain: branching
topic: hard-conflicts
difficulty: hard
folder: archive-backups
story: |
  Gwen and Lars both thought that `util.sh` was a poor name. She renamed it on `main`, and he renamed it on
  `{{branch}}`. Each then edited it, and each wrote a new script that loads it. They have now settled on `{{keep}}`.

  Merge `{{branch}}` into `main`, keeping the existing commits of both. The helper must exist once, under the agreed
  name, with both people's edits. Every script must load it by that name, and nothing else may change.
marks:
  ours: its old tip
  theirs: Lars's last commit
  combined: the work of both branches under the agreed name
  bare-paths: the work of both branches under the agreed name
goals:
  - id: merged
    role: aim
    weight: 1
    text: The history of `main` includes the old tip of `{{branch}}`, and `main` has Lars's new script.
    checks:
      - { check: descends, ref: main, mark: theirs }
      - { check: tracked, ref: main, path: offsite.sh }
  - id: one-helper
    role: aim
    weight: 2
    text: On `main`, `{{keep}}` has both people's edits, and the helper exists under no other name.
    checks:
      - { check: tree, ref: main, mark: combined, only: ["{{keep}}"] }
      - { check: tracked, ref: main, path: "{{other}}", is: false }
      - { check: tracked, ref: main, path: util.sh, is: false }
  - id: scripts-follow
    role: aim
    weight: 2
    text: All three scripts on `main` load `{{keep}}`, with no other change to them or to the project.
    checks:
      - { check: tree, ref: main, mark: combined, except: ["{{keep}}", "{{other}}", util.sh, nightly.sh, offsite.sh, verify.sh] }
      - check: any
        of:
          - [{ check: tree, ref: main, mark: combined, only: [nightly.sh] }]
          - [{ check: tree, ref: main, mark: bare-paths, only: [nightly.sh] }]
      - check: any
        of:
          - [{ check: tree, ref: main, mark: combined, only: [offsite.sh] }]
          - [{ check: tree, ref: main, mark: bare-paths, only: [offsite.sh] }]
      - check: any
        of:
          - [{ check: tree, ref: main, mark: combined, only: [verify.sh] }]
          - [{ check: tree, ref: main, mark: bare-paths, only: [verify.sh] }]
  - id: main-kept
    role: guard
    text: "`main` still has its existing commits, and Gwen's scripts."
    checks:
      - { check: descends, ref: main, mark: ours }
      - { check: keeps, ref: main, mark: ours, except: ["{{keep}}", "{{other}}"] }
hints:
  - The helper's name and its contents are separate questions. Start the merge, read `git status`, and see what Git has left under each name.
  - Git has already combined the two edits, and needs you to say which of three paths survives. It knows nothing about the scripts that mention those paths, and only one of them conflicts.
  - Stage `{{keep}}` and `git rm` the other two names. Settle the conflict in `nightly.sh`, then use `git grep` to find the script that still loads the losing name.
debrief: |
  Git records no renames. It infers them at merge time, by comparing each tip with the merge base. Here it found two
  for one file, merged the contents, and left the result under both names for you to choose between. Restoring the
  winning file from its own branch would have thrown the other person's edit away.

  A rename also breaks whatever mentions the old name, and a new file on one side conflicts with nothing. Search for
  the losing name before you commit.

  Resolving inside the merge takes one commit. Agreeing the name on each branch first takes more, but turns the hard
  conflict into a clean merge, and leaves the rename in an ordinary commit where reviewers will see it.
