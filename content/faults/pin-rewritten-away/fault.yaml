summary: The library's history was rewritten to remove a file of credentials, and the project pins a commit from before that.
cause: >-
  {{maintainer}} rewrote the library's history to remove `chat.env`, which held a token, so every later commit got a new id. The
  project still recorded {{pin_id}} from the old history, which survived only on the old machine. The same version
  without that file is {{wanted_id}}. Pushing the old commit would have published the token again.
usual: pin-the-rewritten-commit
findings:
  secrets: { paths: [chat.env] }
hints:
  - Read what `git fetch` prints in the submodule, and then read the messages on the library's `main`.
  - >-
    Every commit of the old history has a twin in the new one. Find the twin of the recorded commit, compare the two, and record
    the twin. Do not push the old history.
debrief: |
  **Who has the commit?** In the submodule, `git branch -r --contains HEAD` says `origin/main`. But that is only what this machine
  last saw. `git fetch` reports a forced update, and after it no remote branch has {{pin_id}}.

  **Why?** `git log origin/main` has a commit in which {{maintainer}} explains the rewrite. `git range-diff HEAD...origin/main`
  pairs each old commit with a new one, and shows that the only difference is `chat.env`.

  **The repair.** Record {{wanted_id}}, the twin of the old commit. `git diff {{pin_id}} {{wanted_id}}` confirms that the code is the same.
  Pushing or merging the old commit also makes the clone work, but it puts the token back on the server.

  Whoever rewrites a library's history must tell every project that pins it, and give them the map from old ids to new ones.
