title: Promote an image to production
summary: Release the version that staging runs, and change nothing else.
domain: gitops
topic: promotion
difficulty: easy
ownTools: true
folder: box-office-deploy
repositories:
  origin: remotes/origin.git
story: |
  Nobody deploys the `{{app}}` service by hand. Each cluster follows its own folder under `envs/`, as it stands on
  `main` on `origin`.

  The version in staging has passed its tests. Promote it: set the image tag in `envs/prod/kustomization.yaml` to
  the one that staging runs. Production keeps its own settings, and no other file may be changed, added or removed.
  YAML is judged by its meaning, so layout and quoting are free.

  The history of `main` is the record of what was deployed, so add to it and rewrite nothing, not even a push of your own.
marks:
  before: its old tip
  promoted: the promotion asked for
goals:
  - id: promoted
    role: aim
    weight: 3
    text: On `main` on `origin`, production has staging's image tag.
    checks:
      - { check: yaml, ref: "origin:main", path: envs/prod/kustomization.yaml, at: images.0.newTag, mark: promoted }
  - id: nothing-else
    role: aim
    weight: 1
    text: Read as YAML, that promotion is the only change, and no file has been added.
    checks:
      - { check: tree, ref: "origin:main", mark: promoted, yaml: true }
  - id: settings-kept
    role: guard
    text: Production keeps its own settings, and the other files are unchanged.
    checks:
      - { check: yaml, ref: "origin:main", path: envs/prod/kustomization.yaml, mark: before, except: [images] }
      - { check: tree, ref: "origin:main", mark: before, except: [envs/prod/kustomization.yaml], yaml: true, allowNew: true }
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
  - A promotion is an ordinary commit. Compare the files of staging and production, and decide which difference is the version and which are there on purpose.
  - "`git grep newTag` shows what each environment runs. Only one of those lines should change."
  - Put staging's `newTag` value into `envs/prod/kustomization.yaml`, check with `git diff` that one line differs, and commit. The cluster sees nothing until you push.
debrief: |
  Nothing was rebuilt: production now names the very image that was tested in staging. Only the version moves from one
  environment to the next. Copying staging's whole file would also have given production staging's namespace, its
  two replicas and the payments sandbox.

  Committing straight to `main` is quickest. A short-lived branch gives the change somewhere to be reviewed, and its
  merge records the approval. A pipeline does the same job from a fresh clone, so that stale or unfinished local work
  cannot ride along. In each case the push is the deployment, and reverting that one small change is the rollback.

  `kustomize edit set image` can make the edit for you.
