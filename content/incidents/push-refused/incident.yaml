title: The push is refused
summary: The server will not take a long series of your commits, and says little about why. Get the series onto it, intact.
domain: rewriting
topic: interactive-rebase
difficulty: medium
minutes: 30
bases: [cadence, parcels]
faults: [broken-in-the-middle, tokens-added-and-removed, private-addresses]
needs: [feature, fix, chore, test, config]
story: |
  **From {{reporter}}**

  You said that the server refuses your push, although the code works in your clone. We are all waiting for what is on
  your `main`: {{first_title}}, the other features, and the patches that colleagues sent you. Please get it into `main`
  on `origin`.

  The platform team will make no exception. Their rules apply to every new commit, on any branch:

  - The tests pass (`{{test}}`).
  - No live credential reaches the server, in any form.
  - Authors and committers use their company addresses. Yours is `{{own_address}}`.

  We bisect and revert single commits, so we need the whole series. Keep each commit, with its subject and its own
  change, and credited to the person who wrote it. Do not squash, and do not add commits: any follow-up can wait. If
  something got into a commit by mistake, you may take it out, or move it to the commit where it belongs. Change the order
  only if a rule requires it.

  At the end, the files must be exactly as they are on your `main` now. What is already on `origin` must not be rewritten.
marks:
  old-main: "`main` as it was on `origin`"
  wanted: your series
goals:
  - id: work-arrived
    role: aim
    weight: 2
    topic: remotes/push
    text: "`main` on `origin` has exactly the files that your `main` had."
    checks: [{ check: tree, ref: "origin:main", mark: wanted }]
  - id: every-commit
    role: aim
    weight: 5
    text: Each commit of the series is there once, with its subject, and credited to the person who wrote it.
    checks: [{ check: series, ref: "origin:main", base: old-main, mark: wanted, same: [subject, author], anyOrder: true }]
  - id: history-kept
    role: guard
    topic: remotes/force-push
    text: "`main` on `origin` keeps the history that it had."
    checks: [{ check: descends, ref: "origin:main", mark: old-main }]
hints:
  - >-
    Push, and read which rule is broken. The server checks every commit in `origin/main..main`, so a clean last commit
    proves nothing. Make the same check yourself on each one, and do not stop at the first that fails.
  - >-
    A new commit on top cannot repair an old one. Keep a backup branch, mark the bad commits `edit` in
    `git rebase -i origin/main`, and compare the result with the backup before you push.
debrief: |
  A push sends every commit, and not only the last one's files. So a problem that a later commit corrected is still a
  problem, and the repair has to go into the commit that caused it. A squash would get past the server, but it throws
  away the steps that bisect, revert and blame depend on.

  Two commands check a rewrite. `git diff` against a backup branch must be empty. `git range-diff` with
  the backup shows what changed in each commit, and that must be only what you meant to change.
