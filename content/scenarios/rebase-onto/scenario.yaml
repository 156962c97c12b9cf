title: Leave a squashed parent behind
summary: The branch you built on was squash-merged. Move only your own commits onto main.
domain: rewriting
topic: rebase
difficulty: hard
ownTools: true
folder: box-office
repositories:
  origin: remotes/origin.git
story: |
  You started `{{branch}}` from Sunita's branch `{{parent}}`. She made one more change in review, and then her branch was
  squash-merged into `main` and deleted. Dermot has added a commit since. Your pull request now shows Sunita's old commits as
  well as yours, and it conflicts.

  Make `{{branch}}` on `origin` just the commits that you wrote (as Alex Learner), in a straight line on the tip of
  `main`. Each keeps its change, message and author. Nobody else uses your branch, and `main` must not move.
marks:
  main: Dermot's latest commit
  moved: "`main` plus your own work"
goals:
  - id: only-your-commits
    role: aim
    weight: 2
    text: On `origin`, `{{branch}}` is your own commits on the tip of `main`, in order, each with its change.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: main, mark: moved, same: [change] }
  - id: credit-kept
    role: aim
    weight: 1
    text: Each of those commits keeps its message and author.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: main, mark: moved, same: [message, author] }
  - id: right-files
    role: aim
    weight: 1
    text: On `origin`, the files of `{{branch}}` are those of `main` plus your changes.
    checks:
      - { check: tree, ref: "origin:{{branch}}", mark: moved }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{branch}}"] }
    # Sunita's first version of this file was changed in review, before it was squash-merged.
    - { kind: lost-others-work, paths: [src/seats.ts] }
hints:
  - The squash is a new commit with no link to Sunita's old ones, so Git counts those as part of your branch. You have to say where your own work begins.
  - "`git log --format='%h %an %s' origin/main..{{branch}}` shows the boundary. A rebase can be told separately where to cut and where to land."
  - Run `git rebase --onto origin/main OLD {{branch}}`, where `OLD` is the last of Sunita's commits on your branch, not the first of yours. Then push with `--force-with-lease`.
debrief: |
  `git rebase main` uses `main` for two things: to choose the commits (those it lacks) and as the place to put them.
  After a squash merge the first is wrong. `main` has Sunita's work but none of her commits, so Git replays her early
  drafts over her finished version.

  `--onto` separates the two: land here, and take only what comes after that. Dropping her lines in an interactive
  rebase does the same and lets you see the list first. Cherry-picking your commits onto a fresh start is as good when
  there are only a few.

  Merging `main` in would settle the conflict, but her old commits would stay in your pull request.
