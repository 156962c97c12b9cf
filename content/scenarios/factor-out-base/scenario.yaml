title: Factor three copies into a base
summary: Turn copied manifests into a Kustomize base and overlays, without changing what any environment runs.
domain: gitops
topic: repo-structure
difficulty: hard
ownTools: true
folder: ferry-deploy
repositories:
  origin: remotes/origin.git
story: |
  `envs/dev/`, `envs/staging/` and `envs/prod/` each hold a copy of the manifests for `{{app}}`. Move what they share
  into a Kustomize base in `base/`, and make each folder an overlay on it that yields exactly what it does today.

  The readiness probe, the security context and the Service's ports must come from the base, with no overlay setting them
  again. Leave no file in those four folders that a build does not use, and change nothing outside them except `README.md`.
  Publish it on `main` on `origin`, rewriting no history.

  `kustomize build FOLDER` shows what an overlay yields. You need only the fields that `README.md` shows. If this server
  has no `kustomize`, those are the only ones that it understands.
marks:
  before: its old tip
  copies: what it yielded before
goals:
  - id: overlays
    role: aim
    weight: 3
    text: On `main` on `origin`, each environment is an overlay that takes the shared settings from `base/`.
    checks:
      - check: overlay
        ref: origin:main
        path: envs/dev/
        from: base/
        inherits: &shared
          - &first { kind: Deployment, at: spec.template.spec.containers.app.readinessProbe.httpGet.path }
          - { kind: Deployment, at: spec.template.spec.containers.app.readinessProbe.httpGet.port }
          - { kind: Deployment, at: spec.template.spec.securityContext.runAsNonRoot }
          - { kind: Deployment, at: spec.template.spec.securityContext.runAsUser }
          - { kind: Service, at: spec.ports.0.port }
          - { kind: Service, at: spec.ports.0.targetPort }
      - { check: overlay, ref: "origin:main", path: envs/staging/, from: base/, inherits: *shared }
      - { check: overlay, ref: "origin:main", path: envs/prod/, from: base/, inherits: *shared }
  - id: no-leftovers
    role: aim
    weight: 1
    text: Those overlays use every file in `base/` and the three environments, and no file has been added elsewhere.
    checks:
      - { check: overlay, ref: "origin:main", path: envs/dev/, from: base/, usesAll: true, inherits: [*first] }
      - { check: overlay, ref: "origin:main", path: envs/staging/, from: base/, usesAll: true, inherits: [*first] }
      - { check: overlay, ref: "origin:main", path: envs/prod/, from: base/, usesAll: true, inherits: [*first] }
      - { check: tree, ref: "origin:main", mark: before, except: [base/, envs/dev/, envs/staging/, envs/prod/, README.md] }
  - id: same-result
    role: guard
    text: Each environment yields the same resources as before, with the same content.
    checks:
      - { check: renders, ref: "origin:main", path: envs/dev/, mark: copies }
      - { check: renders, ref: "origin:main", path: envs/staging/, mark: copies }
      - { check: renders, ref: "origin:main", path: envs/prod/, mark: copies }
  - id: rest-kept
    role: guard
    text: The files outside `base/`, the three environments and `README.md` are unchanged, and `main` on `origin` descends from its old tip.
    checks:
      - { check: tree, ref: "origin:main", mark: before, except: [base/, envs/dev/, envs/staging/, envs/prod/, README.md], allowNew: true }
      - { check: descends, ref: "origin:main", mark: before }
hints:
  - The copies differ in more than they first seem to. List every difference before you move anything, with `git diff --no-index envs/dev envs/prod` and the same for staging.
  - Dev's files make a good base, once their namespace is removed. Namespaces, tags and replica counts have fields of their own, and any other difference needs a patch. A file that only one environment has stays there, listed under its `resources`.
  - Each overlay needs `../../base` under `resources`, and `namespace`, `images` and `replicas`. Add a patch where the container has an extra variable or another memory limit, and list `disruption-budget.yaml` in production. The base needs a `kustomization.yaml` too.
debrief: |
  A refactoring of configuration is right when the output has not changed, so you compare `kustomize build`
  before and after. The danger is the difference that nobody remembers: one extra variable, one higher limit, one file
  that only production has. A folder of plain manifests applies every file in it, but a kustomization applies only those
  that it lists.

  A strategic merge patch looks like the manifest and finds containers and variables by name, so it survives changes to
  the base. A JSON patch is shorter, but finds them by position, and would quietly hit the wrong container if a sidecar
  were put first.

  From now on, an edit to `base/` reaches production at the same moment as dev. Try a risky change in an overlay first.
