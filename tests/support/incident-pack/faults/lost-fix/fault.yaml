summary: A merge dropped a fix.
needs: [fix]
cause: A merge dropped "{{bug_subject}}".
debrief: Read the full history.
goals:
  - id: fix-back
    role: aim
    text: The fix "{{bug_subject}}" is back.
    checks:
      [{ check: probe, ref: "origin:main", script: "{{bug_check}} || miss 'It is still wrong.'", met: It is right. }]
hints: [Ask for the full history of the file.]
