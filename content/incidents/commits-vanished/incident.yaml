title: Commits have vanished
summary: Work that was on main is no longer in its history, and people have gone on pushing. Find all of it, and bring it back.
domain: remotes
topic: force-push
difficulty: hard
minutes: 25
bases: [bookings, cadence, parcels]
faults: [old-tip-in-a-reflog, old-tip-under-a-pull-request, rewrite-dropped-commits]
events: [colleague-pushes-first]
needs: [feature, fix, chore]
story: |
  **From {{reporter}}**

  We merged {{feature_title}} from `{{feature_branch}}`, and I saw the feature work on `main`: `{{feature_repro}}` printed
  `{{feature_right}}`. Now it does not, and I cannot find its commits in the log. I do not know what else has gone.

  Please get everything that `main` has lost back into `main` on `origin`, however small. You may push there directly.

  - People have pulled the present `main` and are working on it. Keep its history and its work.
  - Our tracker links to commits by id, so bring back the original commits. There is one exception: if their history would
    repeat commits that `main` still has under other ids, copy only what is missing.
  - We decided against {{withdrawn_title}}, from `{{withdrawn_branch}}`. That must stay out, and so must work that is still under review.

  Larger changes go through pull requests on the server, and smaller ones straight to `main`. Everybody has already reset their
  clone to match `origin`, as you have, and nobody can send you anything. We have no backup, and cannot log in to the server.
marks:
  fork: the last commit that was never in danger
  old-main: the tip that people have pulled
  with-fix: '"{{other_subject}}"'
  whole: the work that was lost
  with-unwanted: the work that must stay out
  without-unwanted: the decision to leave that work out
goals:
  - id: feature-back
    role: aim
    weight: 2
    text: The feature works again in `main` on `origin`.
    checks:
      - check: probe
        ref: origin:main
        met: The case in the ticket is right, and so are others like it.
        script: |
          bash <<'CHECK' || miss 'In main on origin, the feature is missing, or does not do all that it did.'
          {{feature_check}}
          CHECK
  - id: fix-back
    role: aim
    weight: 2
    hidden: true
    text: The fix that nobody had missed, which begins with "{{other_subject}}", is back.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: with-fix
        editable: true
        otherwise: A fix was lost too, and `main` on `origin` still lacks some or all of it.
  - id: everything-back
    role: aim
    weight: 3
    hidden: true
    text: Every change that was lost is back, however small.
    checks:
      - check: holds
        ref: origin:main
        base: old-main
        mark: whole
        editable: true
        otherwise: "`main` on `origin` still lacks some of the changes that it lost."
  - id: work-kept
    role: guard
    text: "`main` on `origin` keeps the history that people have pulled, and all the work in it."
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
      - { check: holds, ref: "origin:main", base: fork, mark: old-main }
      - { check: keeps, ref: "origin:main", mark: old-main }
  - id: unwanted-stays-out
    role: guard
    text: "`main` on `origin` has nothing of `{{withdrawn_branch}}`, and no work that is still under review."
    checks:
      - check: holds
        ref: origin:main
        base: with-unwanted
        mark: without-unwanted
        otherwise: "`main` on `origin` has changes from `{{withdrawn_branch}}`, or from a pull request that is still open."
hints:
  - >-
    Commits do not leave a branch by themselves. List every place that may remember an earlier `main`: each reflog in your clone,
    and every ref that the server has, not only its branches.
  - >-
    The first old tip that you find may not be the last that `main` had. Compare each one with the present `main`, in both
    directions, before you choose how to bring it back.
debrief: |
  A force push moves a name, and deletes no commit. So there are three questions. Who still holds the old tip? Is it the *last*
  old tip? And how does it differ from the present one?

  Forcing the old tip back would be a second accident, because it drops all that was pushed since. Add to the present `main`, so that
  everybody's next pull is an ordinary one.

  To prevent it, have the server refuse force pushes to `main`, and take unwanted work out with `git revert`. On other branches, use
  `--force-with-lease --force-if-includes`, which refuses to overwrite commits that you have not seen.
