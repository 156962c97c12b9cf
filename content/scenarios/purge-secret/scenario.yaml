title: Purge a leaked secret
summary: Remove a file of credentials from all published history, and keep everything else.
domain: security
topic: leaked-secrets
difficulty: hard
ownTools: true
folder: vet-diary
repositories:
  origin: remotes/origin.git
story: |
  A scan has found `{{file}}` in this repository. It was committed early on, and `main`, `{{branch}}` and the tag
  `{{tag}}` all hold it, here and on `origin`. The credentials have been replaced, and everyone has stopped pushing so
  that you can rewrite history.

  When you finish, no ref of any kind on `origin` may lead to that file, or to its secrets under another name.

  Both branches and the tag must still be there. Each keeps its own commits, in order, with all their other content,
  and takes on none from the others. The tag must lie in the history of the new `main`. Commit ids may change, and only
  `origin` is inspected.
marks:
  main: the old `main`
  branch: the old `{{branch}}`
  release: the old `{{tag}}`
goals:
  - id: main-purged
    role: aim
    weight: 3
    text: The history of `main` on `origin` has neither `{{file}}` nor the secrets in it.
    checks:
      - { check: never, ref: "origin:main", path: "{{file}}" }
      - { check: never, ref: "origin:main", text: "{{sms_key}}", messages: true }
      - { check: never, ref: "origin:main", text: "{{db_password}}", messages: true }
  - id: branch-purged
    role: aim
    weight: 2
    text: Nor has the history of `{{branch}}` on `origin`.
    checks:
      - { check: never, ref: "origin:{{branch}}", path: "{{file}}" }
      - { check: never, ref: "origin:{{branch}}", text: "{{sms_key}}", messages: true }
      - { check: never, ref: "origin:{{branch}}", text: "{{db_password}}", messages: true }
  - id: tag-purged
    role: aim
    weight: 2
    text: The tag `{{tag}}` on `origin` reaches neither, and lies in the history of the new `main`.
    checks:
      - { check: never, ref: "origin:tags/{{tag}}", path: "{{file}}" }
      - { check: never, ref: "origin:tags/{{tag}}", text: "{{sms_key}}", messages: true }
      - { check: never, ref: "origin:tags/{{tag}}", text: "{{db_password}}", messages: true }
      - check: descends
        ref: "origin:main"
        mark: "@origin:tags/{{tag}}"
        otherwise: On `origin`, the tag `{{tag}}` names a commit that is not in the history of `main`.
  - id: purged
    role: aim
    weight: 3
    text: No ref of any kind on `origin` reaches `{{file}}` or the secrets in it.
    checks:
      - { check: never, ref: "origin:*", path: "{{file}}" }
      - { check: never, ref: "origin:*", text: "{{sms_key}}", messages: true }
      - { check: never, ref: "origin:*", text: "{{db_password}}", messages: true }
  - id: main-kept
    role: guard
    text: "`main` on `origin` keeps its own commits, with all their content but `{{file}}`."
    checks:
      - { check: rewritten, ref: "origin:main", mark: main, without: ["{{file}}"] }
  - id: branch-kept
    role: guard
    text: "`{{branch}}` on `origin` keeps its own commits, with all their content but `{{file}}`."
    checks:
      - { check: rewritten, ref: "origin:{{branch}}", mark: branch, without: ["{{file}}"] }
  - id: tag-kept
    role: guard
    text: The tag `{{tag}}` on `origin` still marks the same release, with the commits that led to it.
    checks:
      - { check: rewritten, ref: "origin:tags/{{tag}}", mark: release, without: ["{{file}}"] }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:main", "origin:{{branch}}", "origin:tags/{{tag}}"] }
  secrets: { paths: ["{{file}}"], texts: ["{{sms_key}}", "{{db_password}}"] }
hints:
  - Rotating the secret always comes first, and here that is done. Deleting the file now would leave it in every earlier commit, so each commit since it arrived needs replacing. `git ls-remote origin` lists the refs that must follow.
  - "`git filter-repo` is the recommended tool, and it rewrites branches and tags together. The commit that added the file also made a real change, so remove the path, not the commit."
  - Run `git filter-repo --invert-paths --path {{file}}`, with `--force` unless you are in a fresh clone. It removes the remote `origin` as a precaution, so note the URL first and add it back. Then force-push both branches and the tag.
debrief: |
  Rotate the secret first, always. A rewrite cannot reach clones, forks or a host's caches, and the old objects stay
  on the server until it collects them. A purge limits further spread; only rotation makes the leak harmless.

  A commit's id depends on its files and its parents, so everything after the leak gets a new id, and any ref left on
  an old commit keeps the secret within reach. The tag is the one that people forget.

  For real work, use `git filter-repo --invert-paths --path {{file}}` in a fresh clone. It is quick, moves tags for
  you and leaves no backup refs. It is installed separately, so the solutions here make do with Git alone.
  `git filter-branch` is slow, needs telling about tags, and keeps the old history under `refs/original`, which
  `git push --mirror` would publish. A rebase is manageable for a short, straight history, but each branch and tag
  needs its own attention. Editing a `git fast-export` stream is what filter-repo does underneath.

  Afterwards, ignore the file and have everyone clone afresh: one merge from an old clone brings it all back.
