summary: A commit broke it.
needs: [regression]
cause: The commit "{{bug_subject}}" broke it.
debrief: Bisect.
goals:
  - id: regression-gone
    role: aim
    text: The regression in "{{bug_subject}}" is gone.
    checks:
      [{ check: probe, ref: "origin:main", script: "{{bug_check}} || miss 'It is still wrong.'", met: It is right. }]
hints: [Find the first commit that is wrong.]
