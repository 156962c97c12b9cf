title: The review shows too much
summary: A small branch shows a long list of commits in its review. Cut it down to its own work, and get it approved.
domain: rewriting
topic: rebase
difficulty: hard
minutes: 30
ownTools: true
bases: [bookings, cadence, parcels]
faults: [stacked-on-a-squashed-parent, rebased-then-pulled, staging-merged-in]
events: [colleague-pushes-first]
needs: [feature, chore, docs, ticket]
# The review says what is wanted in words. This value is the same request as commands, for land.sh.
told: [review_change]
story: |
  **From {{owner}}**

  My branch `{{feature_branch}}` adds {{feature_title}}. It should be a short review, but {{reviewer}} will not start on
  it. The review lists far more commits than this work needed, and files that have nothing to do with it. I am busy with
  support all week. Can you take it over?

  On `origin`, the branch must become one straight line on top of the latest `main`, with no merge commits. It must have
  every commit that was written for it, whoever wrote it, and no other. I also made one small, unrelated change on this
  branch. It should stay, but I forget what it was. Work that came from another branch must go, even if it is mine.

  {{reviewer}} reads commit by commit. So each must be there once, in its latest form, with its own change, author and
  subject. Do not squash or add commits unless the review asks for it.

  You may force-push this branch. Do not push to `main` or change anyone else's branch. {{reviewer}} looks at each push,
  and you are done when the review is approved.
marks:
  old-main: "`main` as it was when you began"
  old-branch: the branch as it was when you began
  work: the branch's own work
  wanted: the branch's own commits on top of `main`
  reviewed: the branch's own commits with the requested change
goals:
  - id: only-its-own-work
    role: aim
    weight: 2
    text: "`{{feature_branch}}` on `origin` changes only the files that its own work needs."
    checks:
      - check: tree
        ref: "origin:{{feature_branch}}"
        mark: wanted
        except: ["{{notes}}", "{{colleague_path}}"]
        otherwise: The files of `{{feature_branch}}` on `origin` are not those of `main` with only the branch's own work added.
  - id: only-its-own-note
    role: aim
    weight: 1
    hidden: true
    topic: branching/conflicts
    text: "`{{notes}}` has the lines from `main` and the branch's own line, and no other."
    checks:
      - check: file
        ref: "origin:{{feature_branch}}"
        path: "{{notes}}"
        contains: ["- New: {{feature_title}}", "- New: {{landed_title}}"]
        lacks: ["{{stray_note}}", "<<<<<<<", ">>>>>>>"]
        otherwise: "`{{notes}}` on the branch is not the file from `main` with only the branch's own line added."
  - id: own-commits
    role: aim
    weight: 4
    text: It has each of its own commits once, with its change, author and subject, and no other commit.
    checks:
      # This goal is not lost when main moves, or when the review is answered, even with a commit on top.
      - check: any
        otherwise: >-
          The commits of `{{feature_branch}}` on top of `main` are not exactly its own. One is extra, missing, repeated or
          a merge, or has another change, author or subject.
        of:
          - - check: series
              ref: "origin:{{feature_branch}}"
              base: "@origin:main"
              mark: wanted
              markBase: old-main
              same: &same [change, author, subject]
              anyOrder: true
          - - { check: series, ref: "origin:{{feature_branch}}", base: old-main, mark: wanted, same: *same, anyOrder: true }
          - - &reviewed
              check: series
              ref: "origin:{{feature_branch}}"
              base: "@origin:main"
              mark: reviewed
              markBase: old-main
              same: *same
              anyOrder: true
          - - &reviewed-behind
              check: series
              ref: "origin:{{feature_branch}}"
              base: old-main
              mark: reviewed
              same: *same
              anyOrder: true
          - - { check: event, name: changes-requested, met: The review has begun., missed: The review has not begun. }
            - check: series
              ref: "origin:{{feature_branch}}~1"
              base: "@origin:main"
              mark: wanted
              markBase: old-main
              same: *same
              anyOrder: true
  - id: on-latest-main
    role: aim
    weight: 1
    text: It is one straight line on top of the latest `main`.
    checks:
      - { check: descends, ref: "origin:{{feature_branch}}", mark: "@origin:main" }
      - { check: range, ref: "origin:{{feature_branch}}", base: "@origin:main", min: 1, linear: true }
  - id: review-answered
    role: aim
    weight: 2
    after: changes-requested
    topic: rewriting/interactive-rebase
    text: The change that {{reviewer}} asked for is made, and the other commits are intact.
    checks:
      - check: any
        otherwise: The branch on `origin` is not its own commits with exactly the change that {{reviewer}} asked for.
        of: [[*reviewed], [*reviewed-behind]]
  - id: own-work-kept
    role: guard
    topic: remotes/force-push
    text: No work that was written for the branch is lost from it.
    checks:
      # Until the branch is rewritten, its work can sit next to other lines than it does on main.
      - check: any
        otherwise: "`{{feature_branch}}` on `origin` has lost some of the work that was written for it."
        of:
          - [{ check: holds, ref: "origin:{{feature_branch}}", base: old-main, mark: work }]
          - [{ check: descends, ref: "origin:{{feature_branch}}", mark: old-branch }]
  - id: others-untouched
    role: guard
    text: You have not changed `main` or anyone else's branch on `origin`.
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
      - check: range
        ref: "origin:main"
        base: old-main
        max: 1
        otherwise: "`main` on `origin` has commits that you pushed to it."
      - { check: unmoved, in: origin, refs: "{{others}}" }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{feature_branch}}"] }
    - { kind: lost-others-work, paths: ["{{notes}}"] }
hints:
  - >-
    A review lists the commits that the branch has and `main` lacks. Draw them, with their authors and both dates:
    `git log --graph --format='%h %an %ad | %cd %s' origin/main..origin/{{feature_branch}}`.
  - >-
    Neither the author nor the subject says which branch a commit was written for. For each one, ask whether the same
    change is somewhere else under another id. Before you push, read `git diff origin/main` as the reviewer will.
debrief: |
  A review compares ids, not content. A squash or a rebase gives the same work new ids, so the old commits look new to
  anyone who still has them. Find where the branch's own work begins, and move only that.

  Each feature adds a line at the end of `{{notes}}`. When a commit moves, a conflict there also shows the lines that
  were next to it in its old place. Taking either side whole is wrong: keep what `main` has, and add only what the
  commit itself added. `git show REBASE_HEAD` shows that during a rebase, and `git range-diff` checks the result.
