title: It worked in an earlier release
summary: A behaviour that was right in an earlier release is wrong now. Find where it broke, and repair it.
domain: investigation
topic: bisect
difficulty: hard
minutes: 30
ownTools: true
bases: [bookings, cadence, parcels]
faults: [regression-in-a-broken-stretch, regression-in-a-merge, regression-in-a-squash]
events: [colleague-pushes-first]
needs: [regression, feature, chore, core, first_tag, ticket]
story: |
  **{{ticket}}-{{number}}, from {{reporter}}**

  {{bug_symptom}} I can reproduce it on `main`:

  ```
  {{bug_repro}}
  ```

  That prints `{{bug_wrong}}`, and should print `{{bug_right}}`. It was right in `{{first_tag}}`, the last release that
  anybody checked for this. The tests have never noticed.

  I need two things on `origin`:

  1. **A repair on `main`**, for every case like this and not only my example. Other branches can wait.
  2. **A tag called `{{cause_tag}}`** on the commit in the history of `main` where this first went wrong. We will
     discuss that commit in the review, so please be sure of it.

  You may undo the whole edit that did the damage. Every feature and all other work must stay, even a small change
  next to that edit. The tests (`{{test}}`) must pass: you may correct a test, but not delete or skip one.
  Others are working on `main` today, so do not rewrite its history.
marks:
  old-main: its tip when the ticket was written
  first-bad: the commit where it first went wrong
  release: "`{{first_tag}}`"
  faulty-release: "`{{first_tag}}` with the faulty edit"
  repaired: the work done since `{{first_tag}}`
  unrepaired: the work done since `{{first_tag}}`
goals:
  - id: behaviour-right
    role: aim
    weight: 3
    text: On `origin`, `main` gives the right answer for the example and for cases like it, and the tests pass.
    checks:
      - check: probe
        ref: "origin:main"
        met: The example and the cases like it are right on `main`, and the tests pass.
        script: |
          [ "$({{bug_repro}})" = '{{bug_right}}' ] || miss 'On `main` on `origin`, the example still does not print `{{bug_right}}`.'
          (
          {{bug_check}}
          ) || miss 'The example is right, but other cases like it are still wrong.'
          {{test}} || miss 'The answers are right, but the tests fail on `main` on `origin`.'
  - id: cause-tagged
    role: aim
    weight: 2
    text: On `origin`, the tag `{{cause_tag}}` is on the commit where it first went wrong.
    checks:
      - { check: at, ref: "origin:tags/{{cause_tag}}", mark: first-bad, secret: true }
  - id: other-work-kept
    role: guard
    topic: recovery/revert
    text: "`main` keeps every feature and all other work."
    checks:
      # The first list fits a repair by hand, and the second a repair that undoes the whole edit.
      - check: any
        otherwise: Some work that reached `main` after `{{first_tag}}`, and did not cause the fault, is no longer there.
        of:
          - [{ check: holds, ref: "origin:main", base: faulty-release, mark: unrepaired, editable: true }]
          - [{ check: holds, ref: "origin:main", base: release, mark: repaired, editable: true }]
      - { check: keeps, ref: "origin:main", mark: repaired }
  - id: history-kept
    role: guard
    topic: remotes/force-push
    text: "`main` on `origin` keeps its history."
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
hints:
  - You have a good commit, a bad commit and a command that tells them apart. That is enough for `git bisect`.
  - A commit can be good, bad, or broken in some other way. Let your test tell all three apart, and read the commit that it finds before you undo anything.
debrief: |
  A bisect is only as good as its test. Compare the output with both the right and the wrong answer, and exit with 125
  for anything else. Here the program does not start from "{{breaker_subject}}" until "{{unbreaker_subject}}", and a
  test that counts a crash as bad can blame the first of those two commits. The commit that {{suspect_author}} suspected,
  "{{suspect_subject}}", changed no behaviour.

  A colleague pushed just before you. Pull and push again, because a forced push would remove their commit. A tag
  needs a push of its own. Last, make sure that a test expects the right answer, so that it cannot break unnoticed again.
