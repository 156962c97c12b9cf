title: The till is wrong, and main is protected
summary: Find out why, and repair it.
domain: investigation
topic: bisect
difficulty: hard
minutes: 15
ownTools: true
bases: [till]
faults: [bad-commit, lost-fix]
events: [gate]
story: |
  {{bug_symptom}} `{{bug_repro}}` prints `{{bug_wrong}}`, and should print `{{bug_right}}`. Repair `main` on `origin`.
marks: { old-main: its old tip }
goals:
  - id: history-kept
    role: guard
    text: "`main` on `origin` keeps its history."
    checks: [{ check: descends, ref: "origin:main", mark: old-main }]
hints: [Reproduce it first.]
debrief: Symptoms first.
