title: Add a service to an app of apps
summary: Have Argo CD deploy a new service, by a commit and nothing else.
domain: delivery
topic: app-of-apps
difficulty: easy
ownTools: true
folder: museum-gitops
repositories:
  origin: remotes/origin.git
story: |
  Argo CD runs one root Application, `bootstrap/root.yaml`, which creates all the others from `main` on `origin`. The
  manifests for a new service have been merged into `services/{{service}}/`, but nothing deploys them.

  Give the root a child Application named `{{service}}`, which deploys that folder to the namespace `{{namespace}}` and
  is like its siblings in every other way. Their project admits only the namespaces that it lists, so add this one there,
  on the same cluster, and permit nothing more.

  Change nothing else, and rewrite no history. YAML is judged by its meaning, so layout and the new file's name are free.
marks:
  before: its old tip
  added: what was asked for
  original: what it yielded before
goals:
  - id: child
    role: aim
    weight: 1
    text: On `main` on `origin`, the folder that the root reads has the new Application, and no stray file or change of mode came with it.
    checks:
      - { check: yaml, ref: "origin:main", path: "{{children}}/", kind: Application, name: "{{service}}", mark: added }
      - check: renders
        ref: origin:main
        path: "{{children}}/"
        mark: original
        skip: ["Application/{{service}}", AppProject/visitors]
        usesAll: true
      - { check: tree, ref: "origin:main", mark: before, except: ["{{children}}/"], yaml: true, allModes: true }
  - id: admitted
    role: aim
    weight: 1
    text: The project admits `{{namespace}}` as well as its old namespaces, and is otherwise the same.
    checks:
      - { check: yaml, ref: "origin:main", path: "{{children}}/", kind: AppProject, name: visitors, mark: added }
  - id: rest-kept
    role: guard
    text: The root's other Applications and the files outside its folder are unchanged, and `main` on `origin` descends from its old tip.
    checks:
      - { check: renders, ref: "origin:main", path: "{{children}}/", mark: original, skip: ["Application/{{service}}", AppProject/visitors] }
      - { check: tree, ref: "origin:main", mark: before, except: ["{{children}}/"], yaml: true, allowNew: true }
      - { check: descends, ref: "origin:main", mark: before }
hints:
  - The root's `source.path` says where its children live. It reads the files directly in that folder, and the project is among them.
  - Copy a sibling. An Application has two namespaces, and only the one under `destination` is where the service goes. The one under `metadata` is where Argo CD looks for Applications.
  - In a copy of `{{children}}/tickets.yaml`, change the name, the path and the destination's namespace. Add an entry to `destinations` in `{{children}}/project.yaml`. Then `git add` the new file, commit and push.
debrief: |
  An Application is an ordinary Kubernetes resource, so one Application can deploy others. Adding a service then takes a
  reviewed commit and no access to the cluster, and a new cluster can be rebuilt from the root alone. The child lives in
  `argocd`, where the controller watches, while its `destination` says where the workload goes. The project is the guard:
  Argo CD refuses a destination that it does not list.

  Copying a sibling keeps the conventions, but a name left unchanged makes two files claim one Application. Writing the
  file afresh avoids that, and risks losing the finalizer or the sync policy. Whoever can merge to this folder can pick
  any project, so review it as you would an administrator's work.
