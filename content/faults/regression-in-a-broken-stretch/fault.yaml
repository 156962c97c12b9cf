summary: For worked-last-release. An ordinary commit broke it, in a stretch of history where the program does not start.
needs: [regression, core]
usual: bisect-with-a-working-file
cause: |
  {{bug_author}}'s commit {{culprit}}, "{{bug_subject}}", broke it with an edit to `{{bug_path}}`. It lies between
  "{{breaker_subject}}" and "{{unbreaker_subject}}", where the program does not start outside the team's own
  machines, so a plain bisect cannot reach it. Reverting that one commit repairs it.
hints:
  - Skipping the commits that do not start leaves a long list of suspects. Read the traceback. Has that crash anything to do with the ticket?
  - The crash comes from `{{core}}` alone. At each step, borrow that file from `main`, run the example, and put the file back.
debrief: |
  **Which commit first gives the wrong answer?** Start with `git bisect start main {{first_tag}}`. It soon reaches
  commits that print a traceback. If you skip those, Git ends with a list of suspects, because the answer is right
  before the broken stretch and wrong after it.

  **Why do they not start?** The traceback ends in `{{core}}`, and `git log -p -- {{core}}` shows one commit that added
  the failing lines and one that removed them. They have nothing to do with the ticket, so you can test without them.
  At each step, run `git restore --source=main {{core}}`, try the example, and restore the file. Applying the later fix
  with `git cherry-pick --no-commit` does the same job.

  The bisect then ends at {{culprit}}, "{{bug_subject}}". `git show` shows a small commit with one purpose, so
  `git revert` is a safe repair. To prevent such a stretch, let CI run the tests on a clean machine too.
