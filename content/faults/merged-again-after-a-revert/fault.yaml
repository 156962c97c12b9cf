summary: >-
  The branch was merged, reverted for a regression, fixed and merged again, which brought only its newest commits. Reverting
  the revert brings the regression back too.
needs: [regression]
usual: revert-the-revert
cause: >-
  `{{feature_branch}}` was first merged in `{{first_merge}}`. Its commit "{{bug_subject}}" broke `main`, so {{reverter}} reverted the
  whole merge in `{{backed_out}}`, and with it the fix "{{other_subject}}". {{feature_author}} undid the bad commit on the branch, and
  {{merger}} merged that again in `{{second_merge}}`. Git counted the older commits as merged already, so their changes never came back.
goals:
  - id: without-the-bug
    role: aim
    weight: 3
    text: The feature has come back without the bug for which it was reverted.
    checks:
      - check: tracked
        ref: origin:main
        path: "{{feature_file}}"
        otherwise: The feature is not in `main` on `origin` yet.
      - check: probe
        ref: origin:main
        met: The bug has not come back.
        script: |
          bash <<'CHECK' || miss 'A bug that the team had got rid of is in main on origin again.'
          {{bug_check}}
          CHECK
hints:
  - The branch was merged twice. Compare what each merge changed, and find out what happened to `main` between them.
  - >-
    A revert takes out a merge's changes, but its commits still count as merged. Read why it was reverted, and what the branch
    did about that afterwards.
  - >-
    Revert the revert. That also restores the bad commit, so apply again the commit with which the branch undid it.
debrief: |
  **Where was it merged?** `git log --all --merges --grep={{feature_branch}}` shows two merges, both on `main`. The second,
  `{{second_merge}}`, brought almost nothing: see `git diff --stat {{second_merge}}^1 {{second_merge}}`.

  **Where did it leave?** `git log --first-parent --diff-filter=D -- {{feature_file}}` names `{{backed_out}}`. It undid the whole
  first merge, including the fix "{{other_subject}}" that was on the same branch. A revert changes files and not
  ancestry. So the second merge began from the old tip of the branch, and one more `git merge` says "Already up to date".

  **The usual repair is not enough.** Reverting the revert restores the first merge exactly, with "{{bug_subject}}", which broke
  `main`. The branch undid that in `{{bug_undone}}`. But `main` did not have the bad change at the second merge, so that commit
  had no effect there. Revert `{{backed_out}}` and then cherry-pick `{{bug_undone}}`, or cherry-pick only the good commits. The tests
  do not cover the bug, so check it yourself: `{{bug_repro}}` must print `{{bug_right}}`.

  **Next time,** revert only the bad commit if you can. If a whole merge was reverted, merge `main` into the branch and revert the
  revert there *before* you fix it. The second review then shows the whole feature.
