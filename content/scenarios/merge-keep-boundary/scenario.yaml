title: Keep a feature visible in history
summary: Make a merge commit where Git would rather fast-forward.
domain: branching
topic: fast-forward
difficulty: easy
folder: donations
story: |
  Samir's work on `{{branch}}` is approved, and `main` has not moved since he began. Here every feature enters `main`
  through one merge commit, so that it can be seen, and undone, as a whole.

  Merge it that way. `main` must end in a merge commit whose first parent is its present tip, and whose second is the
  present tip of `{{branch}}`. Mention the ticket, `GIVE-{{ticket}}`, in that commit's message, and make no change
  of your own to the files.
marks:
  main: the old tip of `main`
  feature: Samir's last commit
goals:
  - id: merge-commit
    role: aim
    weight: 3
    text: The tip of `main` merges the old tip of `main`, as first parent, with that of `{{branch}}`, as second.
    checks:
      - { check: parents, ref: main, marks: [main, feature], ordered: true }
  - id: same-files
    role: aim
    weight: 1
    text: The files of `main` are exactly those that Samir left on `{{branch}}`.
    checks:
      - { check: tree, ref: main, mark: feature }
  - id: ticket
    role: aim
    weight: 1
    text: The tip of `main` has Samir's work, and its message contains `GIVE-{{ticket}}`.
    checks:
      - { check: message, ref: main, contains: ["GIVE-{{ticket}}"] }
      - check: message
        ref: main
        matches: "GIVE-{{ticket}}(?![0-9])"
        otherwise: The message at the tip of `main` names a different ticket.
      - { check: holds, ref: main, base: main, mark: feature }
  - id: work-kept
    role: guard
    text: "`main` keeps its existing commits, and no merge drops Samir's work."
    checks:
      - { check: descends, ref: main, mark: main }
      - check: any
        otherwise: "`{{branch}}` is merged into `main`, but some of its work is not there."
        of:
          - [{ check: excludes, ref: main, marks: [feature] }]
          - [{ check: holds, ref: main, base: main, mark: feature }]
hints:
  - When `main` has nothing that the branch lacks, a plain merge just moves `main` along. No commit is made, and a message that you give is ignored.
  - "`git merge` has an option that forbids the fast-forward. The branch that you are on becomes the first parent. If `main` has already slid forward, `git reflog main` shows where it was."
  - On `main`, at its old tip, run `git merge --no-ff {{branch}}` and put `GIVE-{{ticket}}` in the message.
debrief: |
  A commit does not record which branch it was made on. After a fast-forward, nothing says where the feature began or
  ended. A merge commit does: its first parent is `main` before the feature, and its second is the feature's last
  commit. `git log --first-parent` then reads as a list of features, and `git revert -m 1` undoes one whole.

  `--no-ff` is the everyday way. Setting `branch.main.mergeOptions` saves remembering it, but in your clone alone.
  Building the commit with `git commit-tree` shows how little there is to it: the branch's own files, two parents and
  a message.
