title: Rescue commits made on no branch
summary: You committed on a checked-out tag and then switched away. Gather that work on a branch.
domain: recovery
topic: detached-head
difficulty: medium
folder: museum-kiosk
search: true
story: |
  The kiosk in the museum's foyer runs the release `{{tag}}`. On each of two visits this week you checked out that
  tag, committed some fixes, and switched back to `main`. One visit was for the screen and the other for the audio.
  Now `git log --all` shows none of it.

  Gather the fixes from both visits on a new branch, `{{branch}}`, built on that release. It must have no other
  change, since the newer work on `main` is not ready for visitors. Leave `main` and the tag where they are.
marks:
  release: the released commit
  rescued: the release plus the fixes from both visits
  newer: the newer work on `main`
  main: its old tip
goals:
  - id: screen-fixes
    role: aim
    weight: 1
    text: A branch `{{branch}}` has all the fixes from the visit for the screen.
    checks:
      - { check: tree, ref: "{{branch}}", mark: rescued, only: [screen.conf] }
  - id: audio-fixes
    role: aim
    weight: 1
    text: It has all the fixes from the visit for the audio.
    checks:
      - { check: tree, ref: "{{branch}}", mark: rescued, only: [audio.conf] }
  - id: fixes-on-branch
    role: aim
    weight: 2
    text: "`{{branch}}` descends from `{{tag}}`, and has gained both sets of fixes and nothing else. Its history has none of the newer commits of `main`."
    checks:
      - { check: descends, ref: "{{branch}}", mark: release }
      - { check: tree, ref: "{{branch}}", mark: rescued }
      - { check: excludes, ref: "{{branch}}", marks: [newer] }
  - id: rest-unmoved
    role: guard
    text: "`main` and the tag `{{tag}}` have not moved."
    checks:
      - { check: at, ref: main, mark: main }
      - { check: at, ref: "tags/{{tag}}", mark: release }
hints:
  - Checking out a tag detaches `HEAD`. Commits made then move no branch and no tag, but `git reflog` lists them.
  - Each visit began afresh at the tag, so there are two separate lines of commits. The last commit of one does not lead to the other.
  - Start the branch at the last commit of one visit, with `git switch --create {{branch}} ID`. Then merge the last commit of the other.
debrief: |
  Commits made on a detached `HEAD` are ordinary commits that lack a name. A branch at the last one rescues all its
  ancestors, but no more: the reflog lists events in time order, and neighbours in it need not be related. The tag never
  moved, so the second visit started a second line.

  Merging the two tips keeps the original commits. Cherry-picking from the reflog gives a straight line, but you must
  take every commit, in order. `git fsck --no-reflogs` lists just the tips that nothing leads to, which is a good way to
  be sure that you have missed no line.

  Next time, start with `git switch --create NAME TAG`. If you forget, Git prints the ids of the commits that you are
  leaving behind as you switch away.
