title: Undo a hard reset
summary: Get back the commits that a reset threw away, without losing what you have done since.
domain: recovery
topic: reflog
difficulty: medium
folder: bakehouse
search: true
story: |
  This morning you ran a hard reset in the wrong terminal, and it took your commits on allergens and seeded
  sourdough off `main`. You did not notice, and have committed more work since. None of it was ever pushed.

  Get `main` to hold both: the lost work, as it stood just before the reset, and the new work. The order and shape of
  your own commits are up to you, but Pavel's must stand, and the files should have no other change.
marks:
  base: Pavel's last commit
  lost: the lost work
  new: your newer work
  both: the lost work and the new work together
goals:
  - id: allergens-back
    role: aim
    weight: 1
    text: "`main` has your work on allergens again."
    checks:
      - { check: tree, ref: main, mark: lost, only: [allergens.py, labels.py], otherwise: "`main` does not have all your work on allergens." }
  - id: sourdough-back
    role: aim
    weight: 1
    text: "`main` has the seeded sourdough again, as it stood just before the reset."
    checks:
      - check: file
        ref: main
        path: recipes.toml
        contains: ["seeds = {{grams}}0\n"]
        otherwise: "`main` does not have the seeded sourdough as it stood just before the reset."
  - id: nothing-else
    role: aim
    weight: 1
    text: The files of `main` have all the lost work and the new work, and no other change.
    checks:
      - { check: holds, ref: main, base: base, mark: lost }
      - { check: tree, ref: main, mark: both }
  - id: new-work-kept
    role: guard
    text: "`main` still has Pavel's commits, and the work that you committed after the reset."
    checks:
      - { check: descends, ref: main, mark: base }
      - { check: holds, ref: main, base: base, mark: new }
hints:
  - The reset moved a name and deleted no commit. Git keeps a record of everywhere that `main` has been.
  - In `git reflog main`, the line below the reset is where the branch stood before it. Resetting to that commit would only swap one loss for another.
  - Give that commit a name with `git branch`. You then have two ordinary branches, and can merge one into the other.
debrief: |
  Once you have committed after a reset, the history has forked: the lost commits are one line, and the new ones are
  another. Resetting back only chooses the other line. Find the old tip in the reflog, and the rest is the everyday
  job of joining two branches.

  A merge changes no existing commit, so it is right even if the new work has been pushed. Cherry-picking the lost
  range also leaves the new commits alone, and keeps the history straight. Rebasing the new work onto the old tip gives
  the history that you would have had without the accident, but rewrites the new commits.

  `ORIG_HEAD` helps only straight away: the next reset, merge or rebase overwrites it. And the reflog also lists
  commits that you amended, so go by the position of a line and not only by its message.
