title: The lease was refused
summary: Publish a rebased branch when a teammate has just pushed to the old version of it.
domain: remotes
topic: force-push
difficulty: hard
folder: choir-seating
repositories:
  origin: remotes/origin.git
story: |
  You rebased your two commits on `{{branch}}` onto `main`, as the team asks before a review. Your force push, made
  with a lease, was refused with "stale info": {{name}} has been pushing to the old version of the branch.

  Publish `{{branch}}` as a straight line on top of `main`, with your work and all of {{name}}'s. Each commit must
  appear once, as a commit of its own, with its author. {{name}} has agreed that the branch may be rewritten.

  `main` on `origin` must not move.
marks:
  main: the tip of `main`
  wanted: "`main` plus your work and {{name}}'s"
goals:
  - id: all-the-work
    role: aim
    weight: 1
    text: The files of `{{branch}}` on `origin` are those of `main` with your changes and {{name}}'s, and nothing else.
    checks:
      - { check: tree, ref: "origin:{{branch}}", mark: wanted }
  - id: straight-line
    role: aim
    weight: 2
    text: On `origin`, `{{branch}}` is a straight line on `main`, with each of your commits and {{name}}'s once, under its own author.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: main, mark: wanted, same: [change, author], anyOrder: true }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main, otherwise: "`main` on `origin` is no longer where it was." }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{branch}}"] }
hints:
  - The lease was refused because the remote has commits that you have not seen. A fetch alone would satisfy it, and the push would then throw those commits away.
  - Fetch, and look at `git log --graph --format='%h %an %s' {{branch}} origin/{{branch}}`. The remote's line has old copies of your commits, then {{name}}'s. You need only the last part.
  - Straight after the fetch, `origin/{{branch}}@{1}..origin/{{branch}}` is what {{name}} added. Cherry-pick that range, then push with `--force-with-lease` again.
debrief: |
  A lease says "overwrite the branch only if it is still where I last saw it". A refusal is news, and fetching merely
  silences it: you still have to bring the new commits across. Adding `--force-if-includes` guards against fetching
  and forgetting, though it also refuses when you took the commits as copies.

  Cherry-picking just the new commits keeps your rebase, along with any conflicts that you resolved in it. Starting
  again from the remote's version and rebasing all of it needs no thought about ranges, but repeats that work.

  A pull goes wrong either way. Merging keeps both the old and the new copies of your commits. Rebasing puts you back
  on the old base, with copies of the commits of `main` on top.
