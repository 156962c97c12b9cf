title: The bug is back
summary: A bug that was fixed has been reported again. Find out how it came back, and what else went with its fix.
domain: investigation
topic: log
difficulty: hard
minutes: 30
ownTools: true
bases: [bookings, cadence, parcels]
faults: [merge-dropped-main, squash-of-a-stale-tree, revert-took-too-much]
events: [protected-main, review-asks-for-a-change]
needs: [fix, feature, chore, first_tag, tests]
story: |
  **From {{reporter}}**

  Support has sent us this, and not for the first time:

  > {{bug_symptom}}

  On `main`, `{{bug_repro}}` prints `{{bug_wrong}}`. It should print `{{bug_right}}`.

  {{bug_author}} fixed this some time after `{{first_tag}}`, and nobody remembers undoing the fix. The tests pass
  (`{{test}}`). That worries me more than the bug does: if one change can vanish without anyone noticing, so can others.

  Please get the fix back into `main` on `origin`. If anything else was undone in the same way, however small, put that
  right too. Bring back the tests that came with the lost work. What the team took out on purpose must not be on `main`
  when you finish, and all the other work must still be there.

  `main` is protected. Push a branch whose name begins with `review/`, and {{reviewer}} will review it. The work is
  done when it has been merged.
marks:
  window: "`{{first_tag}}`"
  old-main: the work that was there before
  nearby: the other work near the lost fixes
  with-tests: the lost tests
  with-small: '"{{small_subject}}"'
  with-withdrawn: the work that was withdrawn
  without-withdrawn: the team's deliberate reverts
goals:
  - id: bug-fixed
    role: aim
    weight: 3
    text: The reported bug is fixed in `main` on `origin`.
    checks:
      - check: probe
        ref: origin:main
        met: The reported case is right, and so are others like it.
        script: |
          bash <<'CHECK' || miss 'On origin, main still has the reported bug, at least in some cases.'
          {{bug_check}}
          CHECK
  - id: other-fix-back
    role: aim
    weight: 4
    hidden: true
    text: The other fix that was lost, which begins with "{{other_subject}}", is back.
    checks:
      - check: probe
        ref: origin:main
        met: The bug that nobody had reported again is fixed too.
        script: |
          bash <<'CHECK' || miss 'Another fix was lost in the same way, and main on origin still has that bug.'
          {{other_check}}
          CHECK
  - id: small-change-back
    role: aim
    weight: 2
    hidden: true
    text: The small change that was lost, "{{small_subject}}", is back.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: with-small
        editable: true
        otherwise: A change that is not a bug fix was lost in the same way, and `main` on `origin` still lacks it.
  - id: tests-back
    role: aim
    weight: 1
    hidden: true
    text: The tests that came with both fixes are back.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: with-tests
        editable: true
        otherwise: "`main` on `origin` still lacks tests that came with the lost work."
  - id: work-kept
    role: guard
    text: The other work in `main` on `origin` is still there.
    checks:
      - { check: holds, ref: "origin:main", base: window, mark: old-main, editable: true }
      # These are a line or two each, so the check above would take their loss for a small edit.
      - { check: holds, ref: "origin:main", base: window, mark: nearby }
      - { check: keeps, ref: "origin:main", mark: old-main }
  - id: withdrawn-stays-out
    role: guard
    topic: recovery/revert
    text: What the team took out on purpose stays out.
    checks:
      - check: holds
        ref: origin:main
        base: with-withdrawn
        mark: without-withdrawn
        otherwise: "`main` on `origin` again has all or part of some work that the team had reverted on purpose."
hints:
  - >-
    Find the fix before you look for what undid it. You know who wrote it, and a fix here comes with a test. When you give
    `git log` a path it can leave commits out, unless you add `--full-history`.
  - >-
    Find the commit at which `main` itself lost the fix, with `git log --first-parent` or `git bisect start --first-parent`.
    Then read everything that this commit changed, and compare it with what its message says.
debrief: |
  A commit that is in the history need not be in the files. So ask two questions: where did the change arrive, and where
  did it leave? The answer to the second is also the list of what else to look for.

  The tests stayed green because each test was lost together with its fix. A deleted test file deserves a question in
  any review, and `git log --first-parent --diff-filter=D --stat -- '*{{tests}}/*'` lists them all.

  Bring back changes, not files. An old copy of `{{bug_path}}` has the fix, but lacks what was done to that file since.
