summary: The release was made in a clone that was behind, and only its tag was pushed. The tag and the branch each lack a fix.
needs: [fix, releases]
cause: >-
  {{bug_author}} did backport the fix to `{{line}}`, beginning with {{bug_copy}}. Minutes later {{releaser}} made `{{customer_tag}}` in a
  clone that did not have it. The tag reached `origin` but the branch did not, so the release is not on `{{line}}`. The branch
  therefore lacks the release commit, and a fix that the customer already has ("{{other_subject}}", {{other_copy}}).
usual: merge-the-tag
marks:
  fork: the last commit that the tag and the branch share
  shipped: "`{{customer_tag}}`"
goals:
  - id: nothing-taken-away
    role: aim
    weight: 4
    text: "`{{new_tag}}` still has the fix from `{{other_branch}}`, which only `{{customer_tag}}` had in this series."
    checks:
      - check: probe
        ref: origin:tags/{{new_tag}}
        met: The customer keeps the fix that they already had.
        script: |
          bash <<'CHECK' || miss '{{new_tag}} brings back a bug that was fixed in {{customer_tag}}.'
          {{other_check}}
          CHECK
  - id: branch-has-the-release
    role: aim
    weight: 2
    text: "`{{line}}` and `{{new_tag}}` have all that `{{customer_tag}}` has: that fix, its test, and the section of the changelog."
    checks:
      - { check: holds, ref: "origin:{{line}}", base: fork, mark: shipped, editable: true }
      - { check: holds, ref: "origin:tags/{{new_tag}}", base: fork, mark: shipped, editable: true }
hints:
  - "`{{line}}` has the fix, and got it before the release was made. Is `{{customer_tag}}` really a commit of that branch?"
  - >-
    `git log --left-right {{customer_tag}}...origin/{{line}}` lists what each side has alone. The next release needs both
    sides.
debrief: |
  **Does the branch have the fix?** Yes: the customer's case works on `{{line}}`, and {{bug_copy}} is older than the release.
  Dates prove nothing, though. `git tag --contains {{bug_copy}}` lists no tag.

  **Where is the tag?** `git branch -r --contains {{customer_tag}}` lists no branch, and `git describe origin/{{line}}` names
  the release before it. `git log --graph --oneline {{customer_tag}} origin/{{line}}` shows that the two separate at {{fork}}.

  **Why not simply release the branch?** The tag's side has more than a version number. It has {{other_copy}}, a fix that the
  customer relies on, and the branch never got it. A release from the branch alone would fix one bug and bring back another.

  **The repair.** Merge the tag into the branch. That brings the fix and the changelog, and makes the old release an
  ancestor of the next. Cherry-picking the tag's commits gives the same files.

  When one push has a branch and a tag, Git can reject the branch and still accept the tag. `git push --atomic` sends both
  or neither.
