title: Recover a deleted branch
summary: Bring back a branch that was deleted before it was merged or pushed.
domain: recovery
topic: reflog
difficulty: medium
folder: box-office
story: |
  While tidying up the cinema's booking system you deleted the branch `{{branch}}`, sure that it had been merged,
  and carried on working. It had not been merged, and you never pushed it.

  You made its commits in this repository, and you remember that the last was "{{subject}}". Bring
  `{{branch}}` back exactly as it was: the same commits, not copies of them. `main` must keep its commits.
marks:
  main: its old tip
  lost: the commit it pointed at when it was deleted
goals:
  - id: work-back
    role: aim
    weight: 1
    text: A branch `{{branch}}` has all the work that it had when you deleted it.
    checks:
      - check: tree
        ref: "{{branch}}"
        mark: lost
        only: [billing.py, refunds.py]
        otherwise: No branch `{{branch}}` has all the deleted work.
  - id: branch-back
    role: aim
    weight: 2
    text: The branch `{{branch}}` points at the very commit that it did when you deleted it.
    checks:
      - { check: at, ref: "{{branch}}", mark: lost, secret: true }
  - id: main-kept
    role: guard
    text: "`main` still has all its commits."
    checks:
      - { check: descends, ref: main, mark: main }
hints:
  - Deleting a branch removes a name. Its commits are still in the repository, and you need the id of only the last one.
  - The branch's own record of where it had been went with it. But Git keeps such a record for `HEAD` too, and you had the branch checked out when you committed.
  - Look in `git reflog` for the line that says "{{subject}}". Give `git branch` the name you want and the id on that line.
debrief: |
  A branch is only a name for its last commit, and that commit leads to all the earlier ones. Put the name back and
  the whole branch is back, with nothing copied.

  The reflog of `HEAD` is the first place to look. Search it by message or, if you have forgotten that, find where
  you left the branch: each line shows where `HEAD` arrived, so the tip is on the line below. `git fsck` is slower
  and lists its finds without context, but works even for commits that were never checked out here.

  Neither lasts for ever. By default, reflog entries for unreachable commits expire after 30 days, and garbage
  collection can then remove the commits. A reflog is never pushed, so another clone would not have helped.
