summary: The fix reached main inside the squashed commit of a feature, so it was never backported.
needs: [fix, feature, releases]
cause: >-
  {{bug_author}} made the fix on the branch for {{feature_title}}, and {{feature_author}} squashed that branch into one commit on
  `main`, {{squash}}. It looked like a feature, so nobody backported it. `{{newest}}` began later and has the fix, but both
  `{{line}}` and `{{sibling}}` lack it. The fix has to be taken out of that commit without the feature.
usual: split-the-commit
goals:
  - id: sibling-fixed
    role: aim
    weight: 4
    text: "`{{sibling}}`, which had the same bug, has the whole fix too."
    checks:
      - check: probe
        ref: origin:{{sibling}}
        met: The bug is fixed in `{{sibling}}`.
        script: |
          bash <<'CHECK' || miss 'On origin, {{sibling}} still has the reported bug, at least in some cases.'
          {{bug_check}}
          CHECK
  - id: test-backported
    role: aim
    weight: 2
    text: Both branches have the test that came with the fix.
    checks:
      - { check: holds, ref: "origin:{{line}}", base: before-tests, mark: bug-test, editable: true }
      - { check: holds, ref: "origin:{{sibling}}", base: before-tests, mark: bug-test, editable: true }
hints:
  - No commit on `main` has the fix as its subject. `git log --grep` also searches the rest of each message.
  - >-
    The commit that has the fix also has a feature. Apply only the fix's files, as a patch or with `git cherry-pick -n`, to
    each branch that began before it.
debrief: |
  **Who has the bug?** The customer's case fails on `{{line}}` and on `{{sibling}}`, and works on `{{newest}}`. So the fix
  probably reached `main` before `{{newest}}` began, and was never copied anywhere.

  **Which commit fixed it?** A list of subjects shows no such fix, and `git log --author='{{bug_author}}'` does not
  either, because a squash has only one author. A bisect with the terms `broken` and `fixed` ends at {{squash}}, "Add
  {{feature_title}}". The fix is in the list in its message. `git branch -r --contains {{squash}}` confirms who has it.

  **The repair.** A cherry-pick of that commit would put a feature into a patch release. Take only its changes to
  `{{bug_paths}}`. Take the changes and not the files: the copies on `main` have other work in them.

  Give a fix a commit of its own on `main`, even if you find the bug while you work on something else.
