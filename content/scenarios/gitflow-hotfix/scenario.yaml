title: Ship a Gitflow hotfix
summary: Mend production from its tag, and get the fix into both long-lived branches.
domain: workflows
topic: gitflow
difficulty: medium
ownTools: true
folder: repeat-prescriptions
repositories:
  origin: remotes/origin.git
story: |
  Orders to the pharmacy are timing out. Your team uses Gitflow: production runs `v{{current}}`, the tip of `main`,
  and `develop` holds work that must not ship yet.

  Make a hotfix with two edits: `timeoutSeconds: {{timeout}}` in `settings.yaml`, and `version: {{version}}` in
  `app.yaml`. Release it on `main`, with an annotated tag `v{{version}}` on the new tip.

  Merge the hotfix into `develop` too, so that both branches have all of its commits, not copies. `develop` keeps its
  own version number. Only what is on `origin` counts, and both branches must keep their existing commits.
marks:
  production: the last release
  unreleased: unreleased work from `develop`
  fixed: the last release plus the two edits
  develop: its old tip
  develop-fixed: its old tip plus the new timeout
goals:
  - id: hotfix-released
    role: aim
    weight: 2
    text: On `origin`, `main` has gained the two edits, and no other change.
    checks:
      - { check: tree, ref: "origin:main", mark: fixed, yaml: true }
  - id: tagged
    role: aim
    weight: 1
    text: On `origin`, an annotated tag `v{{version}}` names the new tip of `main`.
    checks:
      - { check: annotated, ref: "origin:tags/v{{version}}" }
      - { check: at, ref: "origin:tags/v{{version}}", mark: "@origin:main" }
      - { check: range, ref: "origin:main", base: production, min: 1 }
  - id: develop-fixed
    role: aim
    weight: 2
    text: On `origin`, the files of `develop` have gained the new timeout and nothing else, so its version is still `{{next}}`.
    checks:
      - { check: tree, ref: "origin:develop", mark: develop-fixed, yaml: true }
  - id: merged-back
    role: aim
    weight: 2
    text: On `origin`, the history of `develop` has the commits that brought the hotfix to `main`.
    checks:
      - check: any
        otherwise: On `origin`, `main` and `develop` do not share the commits of a complete hotfix.
        of:
          - - { check: descends, ref: "origin:develop", mark: "@origin:main" }
            - { check: range, ref: "origin:main", base: production, min: 1 }
          - - { check: descends, ref: "origin:develop", mark: "@origin:main^2" }
            - { check: tree, ref: "origin:main^2", mark: fixed, yaml: true }
  - id: unreleased-kept-out
    role: guard
    text: On `origin`, the history of `main` has none of the unreleased features or commits of `develop`.
    checks:
      - { check: excludes, ref: "origin:main", marks: [unreleased] }
      - { check: never, ref: "origin:main", path: templates/on-its-way.txt }
  - id: history-kept
    role: guard
    text: On `origin`, `main` and `develop` keep their existing commits, and `v{{current}}` has not moved.
    checks:
      - { check: descends, ref: "origin:main", mark: production }
      - { check: descends, ref: "origin:develop", mark: develop }
      - { check: at, ref: "origin:tags/v{{current}}", mark: production }
hints:
  - A merge brings every ancestor with it. A hotfix can go into both branches only if it starts from something that both already have.
  - Branch from `v{{current}}`, commit the two edits, merge that into `main` and tag the result. Merging it into `develop` will conflict on the version, where `develop` is right.
  - Resolve `app.yaml` with `git restore --ours app.yaml`, add it and commit. Tags are not pushed by default, so run `git push origin main develop v{{version}}`.
debrief: |
  A hotfix starts from what is in production, so merging it ships nothing else. Merging it into `develop` gives the
  next release the fix, and settles the clash of version numbers now, while you know the answer. With a cherry-pick, that
  clash would be waiting for whoever makes the next release.

  Classic Gitflow merges the hotfix branch twice, with `--no-ff` so that each release is one commit along `main`.
  Merging the tag into `develop` instead gives the same files and also makes the tag an ancestor, so `git describe` on
  `develop` counts from the latest release.

  Settle the conflict in the one file. The `ours` merge *strategy* would record the merge and throw the fix away.
  `git push --atomic` publishes both branches and the tag together, or none of them.
