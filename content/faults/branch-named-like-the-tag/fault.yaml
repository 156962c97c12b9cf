summary: A branch on origin has the tag's name and an extra fix. One machine has checked it out, and so would a new clone.
needs: [fix, last_tag]
cause: >-
  The tag was right everywhere. After the release, {{bug_author}} made a fix ("{{bug_subject}}") on a branch that was also called
  `{{last_tag}}`, and pushed it. `{{wrong}}` was cloned later with `--branch {{last_tag}}`, and so has a local branch of that name at
  {{branch_tip}}, which `git checkout` prefers to the tag. The fix never reached `main`.
usual: delete-the-branch
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{last_tag}}"] }
    - { kind: deleted-shared-ref, refs: ["origin:{{last_tag}}"] }
goals:
  - id: new-clone-right
    role: aim
    weight: 3
    topic: branching/tags
    text: In a new clone and in your own, `{{last_tag}}` gives the published code, and not a branch with other code.
    checks:
      - check: any
        of:
          - [{ check: exists, ref: "origin:{{last_tag}}", is: false }]
          - [{ check: at, ref: "origin:{{last_tag}}", mark: published }]
        otherwise: "`origin` still has a branch called `{{last_tag}}`, and a new clone gets that instead of the tag."
      - check: any
        of:
          - [{ check: exists, ref: "{{last_tag}}", is: false }]
          - [{ check: at, ref: "{{last_tag}}", mark: published }]
        otherwise: Your own clone has a branch called `{{last_tag}}`, and `git checkout` takes that instead of the tag.
      - { check: at, ref: "tags/{{last_tag}}", mark: published }
  - id: fix-saved
    role: aim
    weight: 2
    topic: rewriting/cherry-pick
    text: The fix that only the wrong build had, "{{bug_subject}}", is in `main` on `origin`.
    checks:
      - check: probe
        ref: origin:main
        met: "`main` has the whole fix."
        script: |
          bash <<'CHECK' || miss 'The wrong build had a bug fix, and main on origin lacks all or part of it.'
          {{bug_check}}
          CHECK
hints:
  - The tag is the same on both machines. Compare `git status` and `git rev-parse HEAD` on them after a build.
  - >-
    `git ls-remote origin {{last_tag}}` lists two refs with that name. Use full names, such as `refs/heads/…`, to say which one
    you mean.
debrief: |
  **Did the tag move?** No. `git rev-parse '{{last_tag}}^{commit}'` gives {{published}} everywhere, and the archive was made from
  that. But on `{{wrong}}` it also warns that the name is ambiguous, and `HEAD` there is {{branch_tip}}.

  **Why?** `git for-each-ref '**/{{last_tag}}'` shows a branch with the tag's name. Most commands prefer the tag, so `git log`
  and `git diff` show the right code. `git checkout` and `git clone --branch` prefer the branch. The build script hides the
  warning in its log.

  **The repair.** The branch has the only copy of a fix, so bring that to `main` first. Then delete or rename the branch on
  `{{wrong}}` and on `origin`, where it would catch every new clone. `git push origin --delete {{last_tag}}` is refused, because
  it matches both refs. Write `refs/heads/{{last_tag}}`, and leave the tag alone.

  Give branches a prefix that no tag has, and let builds ask for `refs/tags/{{last_tag}}`.
