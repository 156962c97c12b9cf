summary: Two tokens are in the series but not at its tip, in a file that is renamed and deleted, in a message, and in a script.
needs: [scripts]
cause: >-
  The series had live deploy tokens in three places, although its last commit had none. `{{file_commit}}` added
  `{{settings}}`, which was later renamed to `{{renamed}}` and then deleted. The message of `{{message_commit}}` quoted the
  same token. `{{line_commit}}` left a second token in a comment in `{{script}}`, which a later commit removed.
debrief: |
  **Where is the token?** `git grep` searches only one commit's files, and at the tip it finds only the test token in
  `{{settings}}.example`, which is harmless. That file does show what a token looks like. Search the changes instead:
  `git log -G dpl_live_ --stat origin/main..main` lists the commits that add or remove one.

  **Is that all?** Search for the form, and not for the one token that you found, because `{{script}}` had another. And
  `-G` does not read messages. `git log --grep dpl_live_` does, and finds `{{message_commit}}`.

  Edit the two commits that add a token, and reword the third. `{{rename_commit}}` then conflicts, because it renames a file
  that no longer exists, and Git leaves the file there under its new name. Remove it: `git add` would bring the token back.
  Replacing the tokens with a placeholder throughout is also right. Changing only the prefix fools the scanner, and
  publishes the secret.

  The server kept nothing of the refused pushes, but the tokens did travel to it, and they are still in your reflog. It is
  safest to revoke them and get new ones. Then have Git ignore `{{settings}}`, and scan in a `pre-commit` hook.
usual: edit-and-reword
goals:
  - id: own-changes
    role: aim
    weight: 7
    text: The commits are in the same order, and each has lost only its token, or the settings file that held it.
    checks:
      - check: rewritten
        ref: "origin:main"
        mark: wanted
        without: ["{{settings}}", "{{renamed}}", "{{script}}"]
      - check: file
        ref: "origin:{{line_ref}}"
        path: "{{script}}"
        contains: ["#!"]
        otherwise: Part of the series on `origin` has lost all of `{{script}}`, although only one line of it had a token.
  - id: no-token-published
    role: guard
    topic: security/leaked-secrets
    text: Neither token is on `origin`, in a file or in a message.
    checks:
      - { check: never, ref: "origin:*", text: "{{token}}", messages: true }
      - { check: never, ref: "origin:*", text: "{{other_token}}", messages: true }
hints:
  - The last commit's files have no live token. Search what each commit adds, with `git log -p` or `git log -G`.
  - >-
    Look for `dpl_live_`. There is more than one token, one file changes its name on the way, and the server also reads
    commit messages.
