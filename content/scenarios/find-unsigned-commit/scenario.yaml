title: Who really made this commit?
summary: One commit carries a maintainer's name and not their signature. Find it.
domain: security
topic: signing
difficulty: medium
folder: fetchling
requires:
  tools: [ssh-keygen]
story: |
  This project's two maintainers, Rosa Calder and Emeka Obi, sign every commit that they write, and their SSH keys are
  in `.allowed_signers`. Other contributors may sign or not, as they please.

  Someone got hold of a token that could push. Exactly one commit in the history of `main` names a maintainer as its
  author but does not have that maintainer's signature.

  Put a tag named `{{tag}}` on it. The history is evidence, so leave `main` where it is.
marks:
  forged: the forged commit
  main: its old tip
goals:
  - id: forgery-tagged
    role: aim
    weight: 1
    text: A tag `{{tag}}` names the commit that claims a maintainer as its author without their signature.
    checks:
      - { check: at, ref: "tags/{{tag}}", mark: forged, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - Anyone can type any name and address into a commit, so neither those nor the message will tell you. You need each commit's author beside the state of its signature.
  - Until `gpg.ssh.allowedSignersFile` names the list of keys, Git cannot check any SSH signature, good or bad. Include the commits that came in through merges.
  - Set that to `.allowed_signers`, and run `git log --format='%h %G? %an %s'`. `G` is a good signature from a listed key, `U` one from an unlisted key, and `N` none. Look for a maintainer without a `G`.
debrief: |
  A commit's author is plain text that anyone can set. A signature is the only part that needs a secret, so its absence
  means something only where there is a rule that these people always sign. Most unsigned commits here are innocent.

  One `git log` with `%G?` gives the whole picture, and `%GS` adds whose key it was: a thorough audit checks that the
  signer is the author, and not just that the signature is good. `git verify-commit` answers with an exit status,
  which suits a hook or a CI job. Both need the list of allowed signers, and a signed merge does not show that the
  commits it brought in were signed.

  In a real incident, take that list from somewhere the intruder could not write to. Whoever can push can also add a
  key to a file in the repository.
