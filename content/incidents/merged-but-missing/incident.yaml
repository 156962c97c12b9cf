title: Merged, but missing
summary: A feature was approved and merged, and yet it is not there. Find out where it went, and deliver it.
domain: recovery
topic: revert
difficulty: hard
minutes: 25
ownTools: true
bases: [bookings, cadence, parcels]
faults: [merged-again-after-a-revert, merges-that-kept-our-side, merged-into-a-landed-branch]
events: [protected-main]
needs: [feature, fix, chore, first_tag]
story: |
  **From {{reporter}}**

  I was about to announce {{feature_title}}, and found that the feature is not there. On `main`,
  `{{feature_repro}}` should print `{{feature_right}}`, and it does not.

  {{feature_author}} wrote it on the branch `{{feature_branch}}`, some time after `{{first_tag}}`. The branch was approved,
  merged and then deleted. The tests pass (`{{test}}`), so nobody noticed.

  Please get the feature into `main` on `origin`. I want all of it, as the branch finally had it, with any tests,
  documentation and examples. If other work was merged and is missing for the same reason, we need that too, with its tests.

  Be careful about what comes with it. A feature that the team withdrew must stay out, a bug that we got rid of must not
  come back, and the work that is on `main` now must stay.

  `main` is protected. Push a branch whose name begins with `review/`, and {{reviewer}} will review it. The work is
  done when it has been merged.
marks:
  window: "`{{first_tag}}`"
  old-main: the work that was there before
  with-bug: the work that was there before
  with-feature: the branch `{{feature_branch}}`
  with-other: '"{{other_subject}}"'
  with-withdrawn: the feature that was withdrawn
  without-withdrawn: the withdrawal
goals:
  - id: feature-works
    role: aim
    weight: 3
    text: The feature works in `main` on `origin`.
    checks:
      - check: probe
        ref: origin:main
        met: The case in the ticket is right, and so are others like it.
        script: |
          bash <<'CHECK' || miss 'In main on origin, the feature is missing, or does not do all that its branch did.'
          {{feature_check}}
          CHECK
  - id: feature-whole
    role: aim
    weight: 2
    text: The feature is complete, with the tests, documentation and examples that its branch had.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: with-feature
        editable: true
        otherwise: "`main` on `origin` lacks some or all of what `{{feature_branch}}` finally had."
  - id: other-work-back
    role: aim
    weight: 3
    hidden: true
    topic: investigation/log
    text: The fix that was missing for the same reason, which begins with "{{other_subject}}", is there with its tests.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: with-other
        editable: true
        otherwise: Other work was merged and is missing for the same reason. `main` on `origin` still lacks some or all of it.
  - id: work-kept
    role: guard
    text: The work that `main` on `origin` already had is still there.
    checks:
      # A bug that comes back may rewrite lines of that work. It costs its own aim, and not the whole score.
      - check: any
        of:
          - [{ check: holds, ref: "origin:main", base: window, mark: old-main }]
          - [{ check: holds, ref: "origin:main", base: window, mark: with-bug }]
      - { check: keeps, ref: "origin:main", mark: old-main }
  - id: withdrawn-stays-out
    role: guard
    text: No feature that the team withdrew has come back.
    checks:
      - check: holds
        ref: origin:main
        base: with-withdrawn
        mark: without-withdrawn
        otherwise: "`main` on `origin` has some or all of {{withdrawn_title}}, which the team had withdrawn."
hints:
  - >-
    A deleted branch leaves its name in the message of each merge. Search all of the history for it, not only that of `main`.
  - >-
    Ask two separate questions about each merge that you find. Is it an ancestor of `main`? And what did it change, compared
    with its first parent?
debrief: |
  "Merged" is a fact about the graph: some commit has the branch as a parent. It does not say that `main` has that commit,
  or that the files have the change. `git branch --contains` answers the first question, and `git diff MERGE^1 MERGE` begins
  to answer the second.

  The commits of `{{withdrawn_branch}}` look like work that never arrived. But that branch was squashed into `main`, which Git does
  not count as a merge, and `{{withdrawal}}` later took it out on purpose. Read why something left before you bring it back.

  Before you push such a repair, read `git diff --stat origin/main`. You should be able to explain every file in it.
