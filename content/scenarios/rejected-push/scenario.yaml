title: Your push was rejected
summary: Publish your commit when a teammate has pushed first.
domain: remotes
topic: push
difficulty: easy
folder: library-loans
repositories:
  origin: remotes/origin.git
story: |
  You have committed loan renewals on `main`, but `git push` answers "rejected (fetch first)". While you were
  working, {{name}} pushed a commit that you have not seen yet.

  Get your change onto `main` on `origin` without losing anything, and make no further change to the existing files.
  Others have already pulled {{name}}'s commit, so it must stay in the history as it is. The team is happy with
  either a merge or a straight line.
marks:
  shared: the commit you both started from
  theirs: "{{name}}'s commit"
  yours: your commit
goals:
  - id: both-changes
    role: aim
    weight: 3
    text: The tip of `main` on `origin` has both your change and {{name}}'s.
    checks:
      - { check: holds, ref: "origin:main", base: shared, mark: yours }
      - { check: holds, ref: "origin:main", base: shared, mark: theirs }
  - id: no-further-change
    role: aim
    weight: 1
    text: "`loans.py` there is exactly as you committed it."
    checks:
      - { check: tree, ref: "origin:main", mark: yours, only: [loans.py] }
  - id: history-kept
    role: guard
    text: The history of `main` on `origin` includes {{name}}'s commit itself, not a copy.
    checks:
      - { check: descends, ref: "origin:main", mark: theirs }
  - id: no-file-lost
    role: guard
    text: No file is lost from `main` on `origin`, and none is changed except by your commit.
    checks:
      - { check: keeps, ref: "origin:main", mark: theirs }
      - { check: tree, ref: "origin:main", mark: theirs, except: [loans.py], allowNew: true }
hints:
  - A remote accepts a push when the new tip has the old tip in its history. Yours does not, and your repository has yet to hear why.
  - Fetch, then look at `git log --oneline --graph --all`. The two lines of work have to become one before you push again.
  - "`git pull --rebase` replays your commit on top of {{name}}'s, and `git pull --no-rebase` merges the two. After either, a plain `git push` works."
debrief: |
  The rejection protected {{name}}'s work. A push does not merge anything: it only moves a branch, and Git refuses a
  move that would leave commits behind. That the two of you changed different files makes no difference. The cure is
  always to fetch, combine the work on your side, and push again.

  Rebasing keeps the history straight and gives your commit a new id, which is harmless while nobody else has it.
  Merging leaves both commits as they were, at the price of a merge commit. Cherry-picking onto `origin/main` is the
  rebase done by hand.

  Forcing the push would have thrown {{name}}'s commit away. So would `--force-with-lease` after a fetch: it checks
  only that you have fetched the remote's tip, not that you have built on it.
