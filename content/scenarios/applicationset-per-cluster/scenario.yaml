title: Replace copies with an ApplicationSet
summary: Generate one Argo CD Application for each cluster, exactly as the hand-written ones are.
domain: delivery
topic: multi-cluster
difficulty: medium
ownTools: true
folder: cinema-fleet
repositories:
  origin: remotes/origin.git
story: |
  Argo CD applies the files directly in `argocd/`, from `main` on `origin`. Three of them are Applications for `{{app}}`,
  copied by hand from cluster to cluster.

  Replace those three with one ApplicationSet in that folder, in the namespace `argocd`. It must generate the same three
  Applications, with the same names and settings (finalizers aside), so that nothing changes on any cluster.

  Use only the `list` generator, and one template with plain parameters in either syntax: no functions, conditions or
  patches. `README.md` has an outline. Change nothing else, and rewrite no history.
marks:
  before: its old tip
  copies: the hand-written Applications
goals:
  - id: replaced
    role: aim
    weight: 1
    text: On `main` on `origin`, `argocd/` has one ApplicationSet in place of the three hand-written Applications, with no stray file or changed mode.
    checks:
      - { check: yaml, ref: "origin:main", path: argocd/, kind: ApplicationSet, at: metadata.namespace, is: [argocd] }
      - { check: yaml, ref: "origin:main", path: argocd/, kind: Application, name: "{{app}}-leeds", absent: true }
      - { check: yaml, ref: "origin:main", path: argocd/, kind: Application, name: "{{app}}-cork", absent: true }
      - { check: yaml, ref: "origin:main", path: argocd/, kind: Application, name: "{{app}}-ghent", absent: true }
      - { check: renders, ref: "origin:main", path: argocd/, mark: copies, skip: [Application, ApplicationSet], usesAll: true }
      - { check: tree, ref: "origin:main", mark: before, except: [argocd/], allModes: true }
  - id: same-applications
    role: aim
    weight: 3
    text: With those that the ApplicationSet generates, the folder yields the same Applications as before.
    checks:
      - { check: yaml, ref: "origin:main", path: argocd/, kind: ApplicationSet }
      - { check: renders, ref: "origin:main", path: argocd/, generated: true, mark: copies, except: [metadata.finalizers] }
  - id: rest-kept
    role: guard
    text: The other existing files are unchanged, and `main` on `origin` descends from its old tip.
    checks:
      - { check: tree, ref: "origin:main", mark: before, except: [argocd/], allowNew: true }
      - { check: tree, ref: "origin:main", mark: before, only: [argocd/monitoring.yaml], yaml: true }
      - { check: descends, ref: "origin:main", mark: before }
hints:
  - Compare all three copies first. Whatever differs becomes a parameter, and whatever does not goes into the template.
  - The cluster's name and address are not the only differences. `git log -p argocd` shows why one of the copies is the odd one out.
  - Give each list element a cluster, a server and a revision, and use them in the template's name, path, `server` and `targetRevision`. Quote any value that starts with a brace. Remove the three old files, and leave `monitoring.yaml`.
debrief: |
  An ApplicationSet is a template and a source of parameters. The next cluster is now three lines, and the cluster that
  is held on an older release is visible in the list, where before it was one line in one copy. Had the template said `main`
  for all of them, this tidying would have been an upgrade.

  Go templates can be told to fail on a missing parameter, and have functions and conditions for later. The older syntax is
  shorter, but leaves a misspelt parameter in the output as it stands.

  The names matter, since to Argo CD a new name is a new Application. On a real cluster, mind the handover too: if the parent
  prunes an old Application that has the resources finalizer, its workloads are deleted with it.
