title: Make an object really go
summary: A file has left every branch, yet Git still stores it. Remove it, and lose nothing else.
domain: internals
topic: gc
difficulty: hard
folder: fundraiser
story: |
  Last week you committed `{{export}}`, a list of supporters' names and addresses, and then amended it away. It is on
  no branch now, yet Git can still show it: it is the blob `{{short_blob}}`. The charity's data officer wants it gone from
  this repository altogether.

  Remove the blob from the object store, and leave the repository undamaged. `main`, `{{branch}}` and the tag `v1.0`
  must stay where they are, and both entries in your stash list must still be there afterwards. Any other ref or
  record may go.
marks:
  main: its old tip
  topic: its old tip
  release: the release commit
  older-stash: '"Winter appeal"'
  newer-stash: '"Largest gift"'
goals:
  - id: unreachable
    role: aim
    weight: 1
    text: Nothing in the repository leads to the blob `{{short_blob}}` any more.
    checks:
      - check: probe
        met: Nothing leads to the blob.
        script: |
          git -c core.commitGraph=false rev-list --objects --all --reflog >"$TMPDIR/objects" ||
            miss 'Git cannot follow all the history in the repository.'
          if grep -q '^{{blob}}' "$TMPDIR/objects"; then miss 'Something in the repository still leads to the blob.'; fi
  - id: blob-gone
    role: aim
    weight: 1
    text: The object store no longer holds the blob `{{short_blob}}`, and the working tree has no copy of it.
    checks:
      - { check: object, id: "{{blob}}", name: "the blob of `{{export}}`", is: false }
      - { check: nowhere, ref: DISK, texts: ["Morag Tait,morag@example.com"], name: "the supporters' details" }
  - id: history-kept
    role: guard
    text: "`main`, `{{branch}}` and `v1.0` have not moved, and Git finds no damage in the repository."
    checks:
      - { check: at, ref: main, mark: main }
      - { check: at, ref: "{{branch}}", mark: topic }
      - { check: at, ref: tags/v1.0, mark: release }
      - check: probe
        met: Git finds no damage.
        script: |
          # The commit graph is only a cache, and pruning can leave it out of date.
          git -c core.commitGraph=false fsck --full --no-dangling >/dev/null 2>&1 ||
            miss 'Git finds damage: something in the repository is corrupt, or refers to an object that is missing.'
  - id: stashes-kept
    role: guard
    text: Both entries are still in the stash list.
    checks:
      - { check: stash, marks: [older-stash, newer-stash] }
findings:
  allow:
    - { kind: discarded-uncommitted-work, paths: [appeals.txt, totals.py], ifRestored: true }
hints:
  - Git keeps whatever a ref or a reflog can reach, and branches are not the only refs. Even an unreachable object stays until it is pruned.
  - "`git log --all --find-object={{short_blob}}` finds the commit, and `git for-each-ref --contains` finds what holds it. Take care with the reflogs, because the stash list is one of them."
  - Delete the stray ref with `git update-ref -d`. Run `git reflog expire --expire-unreachable=now` for `HEAD` and `main`, not for `--all`, and finish with `git gc --prune=now`.
debrief: |
  Three things kept the blob: a forgotten ref, the reflogs of `HEAD` and `main`, and the grace that Git gives to
  unreachable objects. Any one of them is enough to keep it. The blob was in a pack, too, so `git prune` alone
  could not touch it: the pack has to be written again without it.

  The recipe that everyone copies, `git reflog expire --expire=now --all`, also empties the stash list, which is just
  the reflog of `refs/stash`. Expiring only the unreachable entries of the two reflogs concerned keeps the stashes and
  most of your safety net. Expiring everything is fine if you note the stashes first and store them again before
  you prune.

  This cleans one repository. It does nothing for a clone, a backup or a server that already has the object.
