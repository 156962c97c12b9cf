title: When did that call vanish?
summary: Find the commit that removed a line, when no message mentions it and the file has moved.
domain: investigation
topic: search
difficulty: medium
ownTools: true
folder: corner-till
repositories:
  origin: remotes/origin.git
story: |
  The auditors have found refunds that nobody approved. The function `refund`, now in `till/refunds.py`, used to call
  `{{call}}`, and no longer does. No one remembers taking the call out, and the code has been moved about since it
  was written.

  Find the commit that removed that call from `refund` for the last time. Tag it `call-removed`, and publish the tag on
  `origin` for the auditors. They want the history as it stands, so leave `main` there where it is.
marks:
  removal: the commit that last removed the call
  main: its old tip
goals:
  - id: removal-tagged
    role: aim
    weight: 1
    text: On `origin`, a tag `call-removed` names the commit that last took the call to `{{call}}` out of `refund`.
    checks:
      - { check: at, ref: "origin:tags/call-removed", mark: removal, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
hints:
  - Blame explains only the lines that are still there, and messages say only what their authors noticed. Search the changes themselves.
  - "`git log -S` lists the commits that changed how often some text occurs in a file. Add `-p` and read them: the name also occurs in imports and in other functions."
  - Try `git log -p --follow -S '{{call}}(' -- till/refunds.py`. The bracket leaves out imports, and `--follow` looks past the move. Tag the newest commit that removes the call, and push the tag by name.
debrief: |
  `git log -S`, the pickaxe, finds commits that changed the number of times some text occurs in a file. It gives
  candidates, not a verdict. Here the name also left with an unused import and with a call in another function, and
  the call itself had once been removed and put back. Reading the patches tells these apart.

  Narrowing to a path cuts the noise, but the history of a path begins where the file got that name, unless you add
  `--follow`. Looking at the file in each commit, newest first, is slower but needs no guess about how the change looked.
  `git log -L :refund:till/refunds.py` shows every change to one function, and is good to read when there are few.

  Bisecting is a poor fit: the call went, came back and went again, so there is more than one boundary to land on.
