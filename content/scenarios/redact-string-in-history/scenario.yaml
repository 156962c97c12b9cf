title: Redact a key from history
summary: Replace a leaked key wherever it was published, and keep the files that held it.
domain: security
topic: leaked-secrets
difficulty: hard
ownTools: true
folder: slipway
repositories:
  origin: remotes/origin.git
requires:
  tools: [git-filter-repo]
story: |
  The API key `{{key}}` was once written into `settings.py`, and people have pasted it elsewhere too. It has been
  revoked, and everyone has stopped pushing so that you can rewrite history.

  No ref on `origin` may lead to the key, in a file or in a message. The files must stay: in every version of each, put
  exactly `{{placeholder}}` where the key was, and change nothing else.

  `main`, `{{branch}}` and the tag `{{tag}}` must each keep their own commits, in order and with their subjects and
  authors, and gain none. The tag must stay annotated, with its message. Commit ids may change, and only `origin` is
  inspected.
marks:
  main: its old history, redacted
  branch: its old history, redacted
  release: its old history, redacted
goals:
  - id: key-gone
    role: aim
    weight: 3
    text: No ref on `origin` reaches the key, in any file or message.
    checks:
      - { check: never, ref: "origin:*", text: "{{key}}", messages: true }
  - id: main-kept
    role: aim
    weight: 2
    text: "`main` on `origin` has the same commits, with `{{placeholder}}` in place of the key and no other change to a file."
    checks:
      - { check: series, ref: "origin:main", mark: main, same: [tree, subject, author] }
  - id: branch-kept
    role: aim
    weight: 1
    text: "`{{branch}}` on `origin` has the same commits, redacted in the same way."
    checks:
      - { check: series, ref: "origin:{{branch}}", mark: branch, same: [tree, subject, author] }
  - id: tag-kept
    role: aim
    weight: 1
    text: The tag `{{tag}}` on `origin` is still annotated with its message, and marks the same release and the commits that led to it, redacted in the same way.
    checks:
      - { check: series, ref: "origin:tags/{{tag}}", mark: release, same: [tree, subject, author] }
      - { check: annotated, ref: "origin:tags/{{tag}}", contains: [First season on the clubhouse screen] }
  - id: history-kept
    role: guard
    text: On `origin`, both branches and the tag keep their own commits, in order and with their subjects and authors, and have lost no file.
    checks:
      - { check: series, ref: "origin:main", mark: main, same: [subject, author] }
      - { check: keeps, ref: "origin:main", mark: main }
      - { check: series, ref: "origin:{{branch}}", mark: branch, same: [subject, author] }
      - { check: keeps, ref: "origin:{{branch}}", mark: branch }
      - { check: series, ref: "origin:tags/{{tag}}", mark: release, same: [subject, author] }
      - { check: keeps, ref: "origin:tags/{{tag}}", mark: release }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:main", "origin:{{branch}}", "origin:tags/{{tag}}"] }
  secrets: { texts: ["{{key}}"] }
hints:
  - See how far the key has spread before you rewrite anything. `git log --all -S` searches changes to files, and `git log --all --grep` searches messages.
  - "`git filter-repo` can replace text in every version of every file, by rules of the form `OLD==>NEW` kept in a file. Messages need an option of their own."
  - Write `{{key}}==>{{placeholder}}` to a file outside the repository, and give it to both `--replace-text` and `--replace-message`. Work in a fresh mirror clone, then force-push both branches and the tag.
debrief: |
  Revoke first: a rewrite cannot reach the clones and caches that already have the key. After that, the job is to
  replace a string rather than a path, because old commits still need their `settings.py`, and copies turn up in places
  that nobody remembers. Messages are part of history too, and a search of files never looks there.

  `git filter-repo` replaces text in all blobs, messages and tags in one pass, provided that you ask for both kinds.
  Without `==>` it writes `***REMOVED***`. `git filter-branch` checks out every commit, which is slow, and needs a
  separate filter for files, messages and tags. Editing an export stream is compact, but the stream counts the bytes
  of each file and message, so a plain `sed` that changes the length corrupts it.

  Afterwards, search a fresh clone for the key, delete the file of rules, and have everyone clone again.
