title: Clone and publish a branch
summary: Clone a project, start a branch in the right place, and push it so that it tracks its copy.
domain: remotes
topic: tracking
difficulty: easy
folder: projects
repositories:
  local: projects/allotments
  origin: remotes/allotments.git
story: |
  You have joined the allotment society, which keeps its papers in `~/remotes/allotments.git`. Clone that into
  `~/projects/allotments`, keeping the usual name for the remote, `origin`.

  New work here starts from `{{base}}`, not from `main`. On a branch `{{branch}}`, add the line `{{line}}` to
  `watering.txt`, commit, and publish the branch for review.

  Others will push corrections to your branch, so it must track its own copy on `origin`.
marks:
  main: its old tip
  base: the old tip of `{{base}}`
  wanted: "`{{base}}` plus your line"
goals:
  - id: published
    role: aim
    weight: 1
    text: On `origin`, a branch `{{branch}}` has your line in `watering.txt`.
    checks:
      - { check: file, ref: "origin:{{branch}}", path: watering.txt, contains: ["{{line}}"] }
  - id: only-the-line
    role: aim
    weight: 2
    text: That branch builds on `{{base}}`, and its only change is the new line.
    checks:
      - { check: descends, ref: "origin:{{branch}}", mark: base }
      - { check: file, ref: "origin:{{branch}}", path: watering.txt, mark: wanted, anyOrder: true, executable: false }
      - { check: tree, ref: "origin:{{branch}}", mark: wanted, except: [watering.txt] }
  - id: tracking
    role: aim
    weight: 1
    text: In your clone, `{{branch}}` tracks the branch of that name on `origin`, and is at the same commit.
    checks:
      - { check: upstream, ref: "{{branch}}", remote: origin, branch: "{{branch}}" }
      - { check: at, ref: "{{branch}}", mark: "@origin:{{branch}}" }
  - id: shared-unmoved
    role: guard
    text: On `origin`, `main` and `{{base}}` have not moved.
    checks:
      - { check: at, ref: "origin:main", mark: main }
      - { check: at, ref: "origin:{{base}}", mark: base, otherwise: "`{{base}}` on `origin` is no longer where it was." }
hints:
  - A clone checks out one branch, but it knows of them all. After `git clone`, go into the new folder and look at `git branch --all`.
  - "`git switch --create {{branch}} origin/{{base}}` starts in the right place. Then look at `git branch -vv` to see what the new branch tracks."
  - Commit the line, then run `git push --set-upstream origin {{branch}}`. Without that option, the push leaves the tracking as it was.
debrief: |
  Where a branch starts, where it was last pushed and what it tracks are three separate things. The upstream is a
  setting: it decides what `git pull` brings in and what `git status` compares with.

  A branch made from `origin/{{base}}` tracks `{{base}}` at first, and pushing it under its own name does not change
  that. `git push --set-upstream` publishes and sets the tracking in one step. `git branch --set-upstream-to` mends
  it afterwards, once the branch exists on the remote. `git branch -vv` shows the result.
