summary: A colleague pushes first.
needs: [chore]
marks: { before-rival: the old main, rival: "{{rival_author}}'s commit" }
goals:
  - id: rival-kept
    role: guard
    after: rival-pushed
    text: What {{rival_author}} pushed is still on `main`.
    checks: [{ check: holds, ref: "origin:main", base: before-rival, mark: rival }]
