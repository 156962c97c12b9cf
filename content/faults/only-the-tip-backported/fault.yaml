summary: Only the last commit of the fix was backported, and the same happened to another fix on another series.
needs: [fix, releases]
cause: >-
  The fix has {{bug_count}} commits, which reached `main` in the merge {{bug_merge}}. {{picker}} cherry-picked only the last of them
  to `{{line}}`, as {{bug_half}}, so "{{bug_subject}}" and its test never got there. {{picker}} made the same mistake with
  `{{other_branch}}` on `{{sibling}}`, in {{other_half}}. That branch lacks "{{other_subject}}", and nobody had reported it.
usual: pick-what-is-missing
goals:
  - id: other-fix-whole
    role: aim
    weight: 4
    topic: rewriting/cherry-pick
    text: "`{{sibling}}` has the whole of `{{other_branch}}`, the other fix that was only partly backported."
    checks:
      - check: probe
        ref: origin:{{sibling}}
        met: The bug that nobody had reported is fixed in `{{sibling}}`.
        script: |
          bash <<'CHECK' || miss 'On origin, {{sibling}} still has only a part of another fix.'
          {{other_check}}
          CHECK
  - id: tests-backported
    role: aim
    weight: 2
    text: Both fixes have their tests on the branches that lacked them.
    checks:
      - { check: holds, ref: "origin:{{line}}", base: before-tests, mark: bug-test, editable: true }
      - { check: holds, ref: "origin:{{sibling}}", base: before-tests, mark: other-test, editable: true }
hints:
  - "`{{line}}` has a commit about this bug. Is it all that `main` got? Look at the merge that brought the fix to `main`."
  - >-
    `git log --format='%h %cn %s'` shows who made each backport. See what else that person copied, on every maintained
    branch, and compare it with `main`.
debrief: |
  **Was it backported?** It seems so: `{{line}}` has {{bug_half}}, by {{bug_author}}, about this very bug, and
  `{{customer_tag}}` contains it. The tests pass too. But the customer's case still fails there, and works on `{{sibling}}`.

  **What did `main` get?** `git log {{bug_merge}}^1..{{bug_merge}}^2` lists {{bug_count}} commits.
  `git cherry -v origin/{{line}} {{bug_merge}}^2 {{bug_merge}}^1` marks with `+` the one that has no copy on the branch. It also
  has the test, which is why nothing failed.

  **Where else?** `git cherry-pick {{bug_branch}}` copies one commit, the tip, and not the branch. The committer of the
  copy is {{picker}}, and `git log --remotes --committer='{{picker}}' --not main` shows their other backport, {{other_half}} on
  `{{sibling}}`. It has the same gap.

  **The repair.** Cherry-pick the missing commit to each branch. `git cherry-pick -m 1` of the merge works too, because Git
  accepts the part that is already there.

  Backport a range or the merge, and then run the bug's own case on the branch.
