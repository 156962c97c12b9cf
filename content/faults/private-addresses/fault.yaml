summary: The clone's own user.email is a private address, and a colleague's patch came from another one.
cause: >-
  The clone's `.git/config` set `user.email` to `{{private_address}}`, which overrides the company address. Every commit from
  `{{first_private}}` on had it as committer, including {{late_guest_author}}'s `{{late_guest_commit}}`, and your own also had
  it as author. Separately, {{guest_author}}'s patch `{{guest_commit}}` came from a private address, `{{guest_address}}`.
debrief: |
  **Which addresses are wrong?** A commit has an author and a committer, and `git log` shows only the author.
  `git log --format='%h %an %ae %ce' origin/main..main` shows both. `{{late_guest_commit}}` looks right until you do that.

  **Where does the address come from?** `git config --show-origin --get-all user.email` shows a setting in `.git/config`,
  which wins over the global one. Correct it first. A rebase makes you the committer of everything that it rewrites, so
  with that setting it spoils commits that were right.

  **Whose commits are they?** `--reset-author` on every commit satisfies the server, and puts your name on two patches by
  colleagues. `{{guest_commit}}` needs {{guest_author}}'s own company address, which older commits on `main` have.
  `{{late_guest_commit}}` needs only a new committer. A `.mailmap` changes what Git shows and not what a commit stores, so it is
  no repair by itself, but it can tell a rebase what to write.

  To keep work and private addresses apart, choose them by folder, with `includeIf "gitdir:…"` in your global settings.
usual: map-and-rebase
goals:
  - id: own-changes
    role: aim
    weight: 3
    text: Each commit has exactly the files that it had, in the same order.
    checks: [{ check: series, ref: "origin:main", base: old-main, mark: wanted, same: [tree] }]
hints:
  - A commit has two addresses, and `git log` shows only one unless you add `--format=fuller`. Where does Git get yours from?
  - >-
    Correct `user.email` in this clone before you rewrite anything. Then give each author their own company address with
    `git commit --amend --author`. Not every wrong address is yours.
