title: Sign a branch and a tag
summary: Add SSH signatures to commits that already exist, and make a signed tag on the result.
domain: security
topic: signing
difficulty: medium
folder: vet-doses
requires:
  tools: [ssh-keygen]
story: |
  The surgery accepts a release only if it verifies against `.allowed_signers`, as that file stands on `main`. It lists
  one of the two keys in your `~/.ssh`.

  You are on `{{branch}}`, whose three commits are unsigned and not yet shared. Sign all three with the listed key,
  Tom's included. Their order, files, messages and authors must stay the same, and `main` must not move.

  Then give the signed tip a tag, `{{tag}}`, itself signed with that key and under that name.
marks:
  main: the old tip of `main`
  work: the original three commits
goals:
  - id: commits-signed
    role: aim
    weight: 3
    text: Every commit that `{{branch}}` adds to `main` has a good signature from your listed key.
    checks:
      - { check: exists, ref: "{{branch}}" }
      - check: probe
        met: Each commit verifies against your listed key.
        script: |
          # A reviewer's copy, with none of the learner's settings.
          export HOME=$TMPDIR
          git clone -q --mirror . ~/review.git && cd ~/review.git || miss 'The repository cannot be cloned.'
          echo '{{signer}}' >~/signers
          git config gpg.ssh.allowedSignersFile ~/signers
          commits=$(git rev-list --reverse refs/heads/{{branch}} --not {{main_id}}) || miss 'The old tip of `main` is gone.'
          [[ $commits ]] || miss '`{{branch}}` has no commits of its own.'
          for id in $commits; do
            git verify-commit "$id" && continue
            name=$(git log -1 --format='`%h` ("%s")' "$id")
            [[ $(git cat-file commit "$id") == *$'\ngpgsig '* ]] || miss "$name is not signed."
            miss "$name has a signature, but it does not verify against your listed key."
          done
  - id: tag-signed
    role: aim
    weight: 2
    text: The tag `{{tag}}` names the tip of `{{branch}}`, and has a good signature from that key, made under that name.
    checks:
      - { check: annotated, ref: "tags/{{tag}}" }
      - check: at
        ref: "tags/{{tag}}"
        mark: "@{{branch}}"
        otherwise: "`{{tag}}` does not name the commit that is now the tip of `{{branch}}`."
      - check: probe
        met: The tag verifies against your listed key.
        script: |
          export HOME=$TMPDIR
          git clone -q --mirror . ~/review.git && cd ~/review.git || miss 'The repository cannot be cloned.'
          echo '{{signer}}' >~/signers
          git config gpg.ssh.allowedSignersFile ~/signers
          [[ $(git cat-file tag refs/tags/{{tag}}) == *$'\n-----BEGIN '* ]] || miss '`{{tag}}` is annotated, but not signed.'
          git verify-tag refs/tags/{{tag}} || miss '`{{tag}}` has a signature, but it does not verify against your listed key.'
          # The signature covers the name inside the tag, and not the ref.
          inner=$(git for-each-ref --format='%(tag)' refs/tags/{{tag}})
          [[ $inner == '{{tag}}' ]] || miss "\`{{tag}}\` is another name for a tag that was signed as \`$inner\`."
  - id: work-unchanged
    role: guard
    text: The branch has the same three commits in files, messages and authors, on a `main` that has not moved.
    checks:
      - { check: at, ref: main, mark: main }
      - { check: series, ref: "{{branch}}", base: main, mark: work, same: [tree, message, author] }
hints:
  - Compare the `.pub` files in `~/.ssh` with `.allowed_signers`. Git needs `gpg.format` and `user.signingKey` to sign with SSH, and `gpg.ssh.allowedSignersFile` before it can verify.
  - A signature is part of the commit, so each of the three has to be made again, and gets a new id. A rebase with nothing to move does nothing unless you insist. Make the tag last.
  - Run `git rebase --force-rebase --gpg-sign main`, then `git tag --sign {{tag}}`. In `git log --format='%h %G? %s'`, each of the three should show `G`.
debrief: |
  A commit's signature is stored inside it, so signing an old commit means replacing it and everything after it. That
  is harmless on a private branch, and a force push on a shared one. A tag is an object of its own, signed separately,
  and stays on whichever commit it was given.

  `git rebase --force-rebase --gpg-sign` does the job in one step. Amending each commit through `--exec` does the same,
  and setting `commit.gpgSign` spares you the problem next time. Both keep Tom as the author of his commit and make
  you its committer: your signature says that you vouch for it, not that you wrote it.

  Git will sign with any key. Whether a signature is trusted is decided by the verifier's list, not by yours.
