summary: The tip passes the tests, but two stretches fail, for a stray line and for a test that came before its fix.
needs: [core]
cause: >-
  Two stretches of the series failed the tests, although its last commit passed. `{{typo_commit}}` added a stray line,
  `{{typo}}`, to `{{core}}`, and `{{typo_gone}}` removed it without saying so. Later, `{{test_commit}}` added
  `{{early_test}}` by mistake. That is a test for a bug that was not fixed until `{{fix_commit}}` ("{{bug_subject}}").
debrief: |
  **Which commits fail?** The refusal names the tests, and they pass on `main`. So run them on each commit, with a loop or
  with `git rebase --exec '{{test}}' origin/main`. `git bisect` is the wrong tool: it needs one change from good to bad,
  and here both ends are good.

  **Why does each stretch begin, and why does it end?** Read those four commits with `git show --stat`. `{{typo_commit}}`
  and `{{typo_gone}}` both touch `{{core}}`, which has nothing to do with either subject. The second stretch begins
  where `{{early_test}}` arrives, and ends at the fix that it tests.

  Take the stray line out of `{{typo_commit}}`. Its removal in `{{typo_gone}}` then has nothing to do, and Git drops that
  part without a conflict. Move the test into `{{fix_commit}}`, or move that commit in front of the test. If you only
  delete the test, it is lost from the end of the series too.

  Both came from staging everything without looking. Use `git add -p`, and run `git rebase --exec` before you push a series.
usual: test-each-then-edit
marks:
  test-left: your series without the stray line
goals:
  - id: own-changes
    role: aim
    weight: 7
    text: Each commit still makes its own change. Only the stray line has gone, and only the early test or its fix has moved.
    checks:
      - check: any
        otherwise: On `origin`, `main` does not have each commit of the series with its own change. Some are missing, or more was moved between them than the tests needed.
        of:
          - [{ check: series, ref: "origin:main", base: old-main, mark: wanted, same: [change, subject], anyOrder: true }]
          - [{ check: series, ref: "origin:main", base: old-main, mark: test-left, same: [change, subject], anyOrder: true }]
hints:
  - "`git rebase --exec '{{test}}' origin/main` stops at each commit that fails. Compare the files that it changes with its subject."
  - >-
    One commit adds a stray line to `{{core}}`. Another adds a test for a fix that comes later. Remove the line, and bring
    the test and its fix together.
