summary: For worked-last-release. An ordinary commit broke it, in a stretch of history where the program does not start, and a later test expects the wrong answer.
needs: [regression, core, tests]
usual: bisect-with-a-working-file
cause: |
  {{bug_author}}'s commit {{first_bad}}, "{{bug_subject}}", broke it with an edit to `{{bug_path}}`. It lies between
  "{{breaker_subject}}" and "{{unbreaker_subject}}", where the program does not start outside the team's own
  machines, so a plain bisect cannot reach it. {{recorder}} later recorded the wrong answer as a test, in
  `{{recorded}}`. The repair is to revert that one commit, and correct the recorded answer.
goals:
  - id: test-corrected
    role: aim
    weight: 1
    text: The test that expected the wrong answer is corrected, and not deleted or skipped.
    checks:
      - check: probe
        ref: "origin:main"
        met: "`{{recorded}}` has the right answers, and the tests still read it."
        script: |
          while IFS= read -r entry; do
            grep -qF -- "$entry" '{{recorded}}' || miss 'On `main` on `origin`, an answer in `{{recorded}}` is wrong or missing.'
          done <<'END'
          {{corrected_lines}}
          END
          echo 'echo one => two' >'{{recorded}}'
          if {{test}}; then miss 'The tests pass even with a wrong answer in `{{recorded}}`, so that test no longer runs.'; fi
hints:
  - Skipping the commits that do not start leaves a long list of suspects. Read the traceback. Has that crash anything to do with the ticket?
  - The crash comes from `{{core}}` alone. At each step, borrow that file from `main`, run the example, and put the file back.
  - If a test fails after your repair, ask Git where its expected answer came from.
debrief: |
  **Which commit first gives the wrong answer?** Start with `git bisect start main {{first_tag}}`. It soon reaches
  commits that print a traceback. If you skip those, Git ends with a list of suspects, because the answer is right
  before the broken stretch and wrong after it.

  **Why do they not start?** The traceback ends in `{{core}}`, and `git log -p -- {{core}}` shows one commit that added
  the failing lines and one that removed them. They have nothing to do with the ticket, so you can test without them.
  At each step, run `git restore --source=main {{core}}`, try the example, and restore the file. Applying the later fix
  with `git cherry-pick --no-commit` does the same job.

  The bisect then ends at {{first_bad}}, "{{bug_subject}}". `git show` shows a small commit with one purpose, so
  `git revert` is a safe repair.

  **Why does a test fail after the revert?** `git log -- {{recorded}}` shows that its answers were copied from what
  `main` printed, after the fault was already there. The ticket and `{{first_tag}}` agree on the right answer, so correct
  that line. To prevent all this, check a recorded answer before trusting it, and let CI use a clean machine too.
