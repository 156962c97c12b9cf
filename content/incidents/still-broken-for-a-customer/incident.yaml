title: Still broken for a customer
summary: A customer has upgraded, and still has a bug that was fixed months ago. Find out why, and give them a release that works.
domain: workflows
topic: releases
difficulty: hard
minutes: 30
ownTools: true
bases: [cadence]
faults: [fix-inside-a-squash, only-the-tip-backported, release-off-its-branch]
needs: [fix, feature, chore, releases, version_file, changelog, tests]
told: [late_branch, late_repro, late_right]
story: |
  **From {{reporter}}**

  A customer upgraded to `{{customer_tag}}`, the newest of their series, and still reports this:

  > {{bug_symptom}}

  `{{bug_repro}}` should print `{{bug_right}}`. On `main` it does: {{bug_author}} fixed this months ago.

  We maintain `{{line_1}}`, `{{line_2}}` and `{{line_3}}`. On `origin`, each must have the whole fix, with its test. If one
  of them lacks another fix for the same reason, bring that too, with its test. Nothing else from `main` may reach them or
  a release: no features and no tidying. No branch may lose history or work.

  Then release {{new_version}} from `{{line}}`: set the version in `{{version_file}}`, add a section to `{{changelog}}`, and push the
  branch and an annotated tag `{{new_tag}}`. It must keep everything that `{{customer_tag}}` has. The other series need
  no release yet.

  A release is published the moment that its tag arrives. Never move or delete a release tag on `origin`, even briefly,
  and even your own. The server will not stop you.
marks:
  old-main: its old tip
  old-line: its old tip
  work-line: the work that was on `{{line}}`
  no-work-line: the start of `{{line}}`
  features-line: the features of `main`
  no-features-line: its fixes, and none from the features of `main`
  tidying-line: the tidying on `main`
  no-tidying-line: its fixes, and none from the tidying on `main`
  old-sibling: its old tip
  work-sibling: the work that was on `{{sibling}}`
  no-work-sibling: the start of `{{sibling}}`
  features-sibling: the features of `main`
  no-features-sibling: its fixes, and none from the features of `main`
  tidying-sibling: the tidying on `main`
  no-tidying-sibling: its fixes, and none from the tidying on `main`
  old-newest: its old tip
  work-newest: the work that was on `{{newest}}`
  no-work-newest: the start of `{{newest}}`
  features-newest: the features of `main`
  no-features-newest: its fixes, and none from the features of `main`
  tidying-newest: the tidying on `main`
  no-tidying-newest: its fixes, and none from the tidying on `main`
  before-tests: the project without the fixes
  bug-test: the test of the reported bug
  other-test: the test of the other fix
goals:
  - id: released
    role: aim
    weight: 4
    text: "`{{new_tag}}` is released from `{{line}}`, and does not have the reported bug."
    checks:
      - { check: annotated, ref: "origin:tags/{{new_tag}}" }
      - { check: file, ref: "origin:tags/{{new_tag}}", path: "{{version_file}}", contains: ["{{new_version}}"] }
      - { check: file, ref: "origin:tags/{{new_tag}}", path: "{{changelog}}", contains: ["{{new_version}}"] }
      - check: descends
        ref: origin:{{line}}
        mark: "@origin:tags/{{new_tag}}"
        otherwise: "`{{line}}` on `origin` does not have the commit that `{{new_tag}}` names."
      - check: holds
        ref: origin:tags/{{new_tag}}
        base: features-line
        mark: no-features-line
        otherwise: "`{{new_tag}}` has work from `main` that is not a bug fix."
      - check: probe
        ref: origin:tags/{{new_tag}}
        met: The reported case is right in `{{new_tag}}`, and so are others like it.
        script: |
          bash <<'CHECK' || miss '{{new_tag}} still has the reported bug, at least in some cases.'
          {{bug_check}}
          CHECK
  - id: released-again
    role: aim
    weight: 2
    after: released
    text: "`{{second_tag}}` (version {{second_version}}) is released from `{{line}}`, and also has {{late_author}}'s new fix."
    checks:
      - { check: annotated, ref: "origin:tags/{{second_tag}}" }
      - { check: file, ref: "origin:tags/{{second_tag}}", path: "{{version_file}}", contains: ["{{second_version}}"] }
      - { check: file, ref: "origin:tags/{{second_tag}}", path: "{{changelog}}", contains: ["{{second_version}}"] }
      - check: descends
        ref: origin:{{line}}
        mark: "@origin:tags/{{second_tag}}"
        otherwise: "`{{line}}` on `origin` does not have the commit that `{{second_tag}}` names."
      - check: holds
        ref: origin:tags/{{second_tag}}
        base: features-line
        mark: no-features-line
        otherwise: "`{{second_tag}}` has work from `main` that is not a bug fix."
      - check: probe
        ref: origin:tags/{{second_tag}}
        met: Both of the customer's bugs are fixed in `{{second_tag}}`.
        script: |
          bash <<'CHECK' || miss '{{second_tag}} does not have all of the new fix.'
          {{late_check}}
          CHECK
          bash <<'CHECK' || miss '{{second_tag}} has the bug that was reported first.'
          {{bug_check}}
          CHECK
  - id: no-tidying
    role: aim
    weight: 1
    hidden: true
    after: released
    topic: rewriting/cherry-pick
    text: The tidying that `main` has near the fixes is on no maintained branch, and in no new release.
    checks:
      - check: holds
        ref: origin:{{line}}
        base: tidying-line
        mark: no-tidying-line
        otherwise: "`{{line}}` on `origin` has a change from `main` that only tidies code or documents."
      - check: holds
        ref: origin:{{sibling}}
        base: tidying-sibling
        mark: no-tidying-sibling
        otherwise: "`{{sibling}}` on `origin` has a change from `main` that only tidies code or documents."
      - check: holds
        ref: origin:{{newest}}
        base: tidying-newest
        mark: no-tidying-newest
        otherwise: "`{{newest}}` on `origin` has a change from `main` that only tidies code or documents."
      - check: holds
        ref: origin:tags/{{new_tag}}
        base: tidying-line
        mark: no-tidying-line
        otherwise: "`{{new_tag}}` was published with a change from `main` that only tidies code or documents."
      - check: any
        of:
          - [{ check: exists, ref: "origin:tags/{{second_tag}}", is: false }]
          - [{ check: holds, ref: "origin:tags/{{second_tag}}", base: tidying-line, mark: no-tidying-line }]
        otherwise: "`{{second_tag}}` was published with a change from `main` that only tidies code or documents."
  - id: no-features
    role: guard
    topic: rewriting/cherry-pick
    text: No feature of `main` has reached a maintained branch on `origin`.
    checks:
      - check: holds
        ref: origin:{{line}}
        base: features-line
        mark: no-features-line
        otherwise: "`{{line}}` on `origin` has work from `main` that is not a bug fix."
      - check: holds
        ref: origin:{{sibling}}
        base: features-sibling
        mark: no-features-sibling
        otherwise: "`{{sibling}}` on `origin` has work from `main` that is not a bug fix."
      - check: holds
        ref: origin:{{newest}}
        base: features-newest
        mark: no-features-newest
        otherwise: "`{{newest}}` on `origin` has work from `main` that is not a bug fix."
  - id: branches-kept
    role: guard
    text: On `origin`, `main` keeps its history, and the maintained branches keep their history and their work.
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
      - { check: descends, ref: "origin:{{line}}", mark: old-line }
      - { check: descends, ref: "origin:{{sibling}}", mark: old-sibling }
      - { check: descends, ref: "origin:{{newest}}", mark: old-newest }
      - { check: holds, ref: "origin:{{line}}", base: no-work-line, mark: work-line }
      - { check: holds, ref: "origin:{{sibling}}", base: no-work-sibling, mark: work-sibling }
      - { check: holds, ref: "origin:{{newest}}", base: no-work-newest, mark: work-newest }
  - id: tags-stay
    role: guard
    topic: branching/tags
    text: No release tag on `origin` is ever moved or deleted.
    checks:
      - check: event
        name: tag-moved
        is: false
        met: No release tag has been moved or deleted.
        missed: A release tag on `origin` was moved or deleted. Putting it back does not help those who fetched it meanwhile.
      - { check: unmoved, in: origin, refs: "{{published_tags}}" }
hints:
  - >-
    Run the command from the ticket in several places: at `{{customer_tag}}`, and at the tip of each maintained branch. Which
    of them are wrong tells you where to look.
  - >-
    Find out how the fix reached `main`. `git bisect` can also search for the commit that fixed something, with `--term-old`
    and `--term-new`. Then compare that work with what each branch, and the tag, really has.
debrief: |
  "It is fixed" is three claims: `main` has the fix, the branch has it, and the tag has it. A backport is a new commit, so
  `git tag --contains` cannot follow it, and a matching subject proves little. Running the customer's case at the tag
  answers the question directly.

  The second fix came too late for `{{new_tag}}`. That tag was already published, so the answer was another release, and
  not a moved tag. Its branch also had some tidying, which a cherry-pick of the whole merge would have brought along.
