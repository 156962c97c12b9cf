summary: The tag was moved on origin to take in a fix. One machine has the only copy of the original.
needs: [fix, last_tag]
cause: >-
  After the release, {{bug_author}} committed a fix on top of it ("{{bug_subject}}") and forced `{{last_tag}}` on `origin` from
  {{published}} to {{moved_to}}. `{{right}}` already had the original tag and kept it. `{{wrong}}` and the learner's clone got the
  moved one. The fix is on no branch, so putting the tag back would lose it.
usual: push-from-the-right-machine
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:tags/{{last_tag}}"] }
goals:
  - id: origin-right
    role: aim
    weight: 2
    topic: branching/tags
    text: On `origin` and in your clone, `{{last_tag}}` names the published commit again.
    checks:
      - { check: at, ref: "origin:tags/{{last_tag}}", mark: published }
      - { check: at, ref: "tags/{{last_tag}}", mark: published }
  - id: original-tag
    role: aim
    weight: 2
    topic: branching/tags
    text: The tag on `origin` is the original one, which {{releaser}} made.
    checks:
      - check: unmoved
        in: origin
        refs: "{{original_ref}}"
        otherwise: "`{{last_tag}}` on `origin` is not the original tag, with its tagger and date. `{{right}}` had a copy."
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
  - "`git cat-file -p {{last_tag}}` shows who made a tag, and when. Try it on each machine."
  - >-
    A plain fetch never changes a tag that a clone already has, so one machine still has the original. Before you push it
    back, see what only the newer tag leads to.
debrief: |
  **Which is right?** The archive was made from {{published}}. On `{{right}}` the tag names that commit. On `{{wrong}}`, in
  your clone and in `git ls-remote origin` it names {{moved_to}}, so the majority is wrong.

  **What happened?** `git cat-file -p {{last_tag}}` on `{{right}}` shows the tag from the day of the release. Everywhere
  else it shows one that {{bug_author}} made a day later. `git fetch` does not replace a tag that it already has, which is why nobody saw an error.

  **The repair.** `git branch -r --contains {{moved_to}}` lists nothing: only the tag holds the fix. So bring the fix to
  `main` first. Then push the tag from `{{right}}`. An annotated tag is an object, and a new one with the same name would
  have another tagger and date. Each clone that has the moved tag needs `git fetch --force --tags`. Do not add
  `--prune-tags`, which would delete the `built/*` tags.

  A fix after a release needs a new version. Have the server refuse changes to existing tags.
