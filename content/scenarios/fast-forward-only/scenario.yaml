title: Land a branch in a straight line
summary: Bring a branch into a main that has moved on, with no merge commit.
domain: branching
topic: fast-forward
difficulty: easy
folder: bus-times
story: |
  Your three commits on `{{branch}}` are approved. This project keeps `main` a straight line, with no merge commits,
  and Priya has added to `main` since you branched.

  Bring your work into `main` as the same three changes, one commit each, in their order, and nothing else. Other people
  have built on the commits that `main` has now, so those must stand. Nobody else uses `{{branch}}`: do with it as you like.
marks:
  main: its old tip
  landed: the work of both branches
goals:
  - id: no-merge
    role: aim
    weight: 1
    text: The files of `main` have gained your work and nothing else, with no merge commit in its history.
    checks:
      - { check: tree, ref: main, mark: landed }
      - { check: range, ref: main, base: main, linear: true }
  - id: three-commits
    role: aim
    weight: 2
    text: On top of its old tip, `main` has gained your three changes, one commit each and in order, and nothing else.
    checks:
      - { check: series, ref: main, base: main, mark: landed }
  - id: main-stands
    role: guard
    text: "`main` descends from its old tip."
    checks:
      - { check: descends, ref: main, mark: main }
hints:
  - A fast-forward only slides a branch along to a commit that descends from it. Look at `git log --oneline --graph --all`. Does your branch descend from the tip of `main`?
  - One of the two lines has to be rebuilt on top of the other. Only one of them is yours to rebuild.
  - Run `git rebase main {{branch}}`. Then switch to `main` and run `git merge --ff-only {{branch}}`.
debrief: |
  Once two branches have diverged, no option can make their merge a fast-forward. `--ff-only` does not try: it refuses
  where a plain merge would have made a merge commit. To get a straight line, somebody's commits must be copied, and
  they should be the ones that nobody else has.

  Rebasing and then fast-forwarding lets you test the result before `main` moves, and leaves the branch fully merged.
  Cherry-picking gives `main` the same files, but the branch keeps the originals, so Git still counts it as unmerged.
  Running the rebase while on `main` also draws a straight line, by replacing the commits that others depend on.
