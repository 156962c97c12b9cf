summary: When the learner first begins a push, a colleague's commit lands on main just before it.
needs: [chore]
marks:
  before-colleague: "`main` before {{colleague_author}} pushed"
  colleague: "{{colleague_author}}'s commit"
goals:
  - id: colleague-kept
    role: guard
    after: colleague-pushed
    topic: remotes/force-push
    text: What {{colleague_author}} has just pushed is still on `main`.
    checks:
      - { check: holds, ref: "origin:main", base: before-colleague, mark: colleague, editable: true }
