title: Make a Gitflow release
summary: Cut a release from develop, stabilise it, tag it and merge it back.
domain: workflows
topic: gitflow
difficulty: hard
ownTools: true
folder: school-meals
repositories:
  origin: remotes/origin.git
story: |
  Your team uses Gitflow, and {{version}} is due. Cut it from `develop` at the merge of `{{last}}`. The wallet
  commits after that are for next term, and must stay out of the history of `main`.

  The release needs two more changes: Idris's one-commit fix, on the branch `{{bugfix}}` on `origin`, and
  `version: {{version}}` in `app.yaml`. Then merge it into `main`, and put an annotated tag `v{{version}}` on the new tip.

  Merge the finished release back into `develop`, so that both branches have all of its commits, not copies. Only what
  is on `origin` counts, and both branches must keep their existing commits.
marks:
  production: the last release
  cut: the merge of `{{last}}`
  wallets: the first wallet commit
  released: the cut plus the fix and the new version
  develop: its old tip
  merged-back: its old tip plus the fix and the new version
goals:
  - id: released
    role: aim
    weight: 3
    text: On `origin`, `main` has the commits of `develop` up to the cut, and the fix and the version are its only other changes.
    checks:
      - { check: descends, ref: "origin:main", mark: cut }
      - { check: tree, ref: "origin:main", mark: released, yaml: true }
  - id: tagged
    role: aim
    weight: 1
    text: On `origin`, an annotated tag `v{{version}}` names the tip of `main`, which includes the cut.
    checks:
      - { check: annotated, ref: "origin:tags/v{{version}}" }
      - { check: at, ref: "origin:tags/v{{version}}", mark: "@origin:main" }
      - { check: descends, ref: "origin:main", mark: cut }
  - id: develop-updated
    role: aim
    weight: 1
    text: On `origin`, the files of `develop` have gained the fix and the version, and nothing else.
    checks:
      - { check: tree, ref: "origin:develop", mark: merged-back, yaml: true }
  - id: merged-back
    role: aim
    weight: 2
    text: On `origin`, the history of `develop` has the commits that brought the release to `main`.
    checks:
      - check: any
        otherwise: On `origin`, `main` and `develop` do not share the commits of a finished release.
        of:
          - - { check: descends, ref: "origin:develop", mark: "@origin:main" }
            - { check: range, ref: "origin:main", base: cut, min: 1 }
          - - { check: descends, ref: "origin:develop", mark: "@origin:main^2" }
            - { check: tree, ref: "origin:main^2", mark: released, yaml: true }
  - id: wallets-out
    role: guard
    text: On `origin`, the history of `main` has no wallet commit, and no copy of one.
    checks:
      - { check: excludes, ref: "origin:main", marks: [wallets] }
      - { check: never, ref: "origin:main", path: src/wallet.js }
  - id: history-kept
    role: guard
    text: On `origin`, `main` and `develop` keep their existing commits, and `v{{previous}}` has not moved.
    checks:
      - { check: descends, ref: "origin:main", mark: production }
      - { check: descends, ref: "origin:develop", mark: develop }
      - { check: at, ref: "origin:tags/v{{previous}}", mark: production }
hints:
  - Draw everything with `git log --graph --oneline --all`. Find the commit to cut from, and notice where Idris started his branch.
  - Start a release branch at the merge of `{{last}}`. Merging Idris's branch would bring wallets with it, so copy his one commit instead.
  - After `git cherry-pick origin/{{bugfix}}` and a commit for the version, merge the release branch into `main`, tag that, and merge it into `develop`. Push both branches and the tag.
debrief: |
  A release branch freezes what will ship while `develop` moves on. From the cut onwards, work flows out of it, to `main`
  and back to `develop`, and nothing newer from `develop` may flow in. Idris started his fix on `develop`, so merging
  it would have brought wallets too. It had to be copied; better still, he would have started from the release branch.

  Classic Gitflow merges the release branch into both long-lived branches with `--no-ff`, so that each release is one
  commit along `main`. Merging the tag back instead gives the same files, and lets `git describe` on `develop` see the
  release. A cherry-pick suits one commit, and `git rebase --onto` moves a longer branch in the same way.

  Without the merge back, `develop` would keep the bug and the old version number, and the next release would be
  tested without a fix that production already has.
