title: Roll back one deployment
summary: Undo a bad release in production while keeping the good ones that followed it.
domain: gitops
topic: promotion
difficulty: medium
ownTools: true
folder: parcel-deploy
repositories:
  origin: remotes/origin.git
story: |
  Production follows `envs/prod/`, as it stands on `main` on `origin`. Version {{bad}} of `{{service}}` has been losing
  requests there ever since it went out, and other deployments have followed it.

  Roll it back: undo everything that was changed by the one commit that put that version into production. All that
  other commits did must stay, including staging, where the team is studying the fault. No file may be added or removed.
  YAML is judged by its meaning, so layout and quoting are free.

  The history of `main` is the record of what was deployed, so add to it and rewrite nothing, not even a push of your own.
marks:
  before: its old tip
  rolled-back: the rollback asked for
goals:
  - id: version-back
    role: aim
    weight: 1
    text: On `main` on `origin`, production has the earlier version of `{{service}}`, and the other services keep theirs.
    checks:
      - { check: tree, ref: "origin:main", mark: rolled-back, only: [envs/prod/versions.yaml], yaml: true }
  - id: rolled-back
    role: aim
    weight: 1
    text: All of that one deployment is undone in `envs/prod/`, the other changes there stand, and no file is added anywhere.
    checks:
      - { check: tree, ref: "origin:main", mark: rolled-back, only: [envs/prod/], yaml: true }
      - { check: tree, ref: "origin:main", mark: before, except: [envs/prod/], yaml: true }
  - id: rest-kept
    role: guard
    text: The existing files outside `envs/prod/` are unchanged.
    checks:
      - { check: tree, ref: "origin:main", mark: before, except: [envs/prod/], yaml: true, allowNew: true }
  - id: history-kept
    role: guard
    text: "`main` on `origin` descends from its old tip, and no push to it has been overwritten."
    checks:
      - { check: descends, ref: "origin:main", mark: before }
      - check: exists
        ref: "origin:refs/overwritten/main"
        is: false
        otherwise: A forced push dropped a commit that had already reached `main` on `origin`.
hints:
  - The messages give only build numbers, so search by content. Look at the whole commit when you find it, as a release can be more than a tag.
  - "`git log -p -S{{bad}} -- envs/prod` shows the commit. Reverting it will conflict, because a later deployment changed the line next door."
  - Run `git revert` on it. In the conflict, neither side is right as a whole, so keep the old version of `{{service}}` and the newest of the others. Then `git add`, `git revert --continue` and push.
debrief: |
  In GitOps a rollback is one more commit. The agent applies it like any other, and the history shows both the release
  and its withdrawal. Restoring the folder as it was before the release would also have withdrawn every later deployment,
  and changing only the tag would have left the old version with a setting meant for the new one.

  `git revert` finds every part of the change, and its message names the commit. It conflicted here only because changes to
  neighbouring lines overlap as far as a merge is concerned, which is a reason to give each service a file of its own. A
  reversed patch with no context avoids the conflict, but gives up Git's check that the surroundings are as expected, so
  read the diff before you commit.
