title: Replace a Secret with a reference
summary: Take a password out of the manifests, and have the cluster fetch it from a vault.
domain: gitops-secrets
topic: external-secrets
difficulty: medium
ownTools: true
folder: vets-deploy
repositories:
  origin: remotes/origin.git
story: |
  The database login for `{{app}}` is committed in `apps/{{app}}/` as a plain Secret. A new login is now in Vault, under
  the key `{{vault_key}}`, as the properties `username` and `password`.

  Replace the Secret with one ExternalSecret that creates a Secret of the same name, with the same keys, from the
  cluster-wide store in `platform/`. Use the same `apiVersion` as `apps/reminders/` does, and list each key under `data`,
  with no `dataFrom` or `template`. The kustomization must deploy it, and nothing else may change.

  Publish it on `main` on `origin`, with the old password in no file, encoded or not. That password is being revoked,
  so leave the history as it is.
marks:
  before: its old tip
  moved: what was asked for
  original: what it yielded before
goals:
  - id: referenced
    role: aim
    weight: 2
    text: On `main` on `origin`, `apps/{{app}}/` deploys an ExternalSecret that makes the same Secret from the login in Vault.
    checks:
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/
        kind: ExternalSecret
        at: spec.dataFrom
        absent: true
        otherwise: The ExternalSecret uses `dataFrom`, which is not among the fields understood here.
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/
        kind: ExternalSecret
        at: spec.target.template
        absent: true
        otherwise: The ExternalSecret uses `template`, which is not among the fields understood here.
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/
        kind: ExternalSecret
        mark: moved
        except:
          - metadata.name
          - metadata.labels
          - metadata.annotations
          - spec.refreshInterval
          - spec.refreshPolicy
          - spec.target.creationPolicy
          - spec.target.deletionPolicy
      - { check: yaml, ref: "origin:main", path: "apps/{{app}}/", kind: ExternalSecret, at: spec.target.creationPolicy, is: [Owner, Orphan] }
  - id: secret-gone
    role: aim
    weight: 1
    text: An ExternalSecret has replaced the plain Secret, no file at the tip holds the old password, and there is no stray file or changed mode.
    checks:
      - { check: yaml, ref: "origin:main", path: "apps/{{app}}/", kind: Secret, absent: true }
      - { check: nowhere, ref: "origin:main", texts: ["{{password}}", "{{encoded}}"], name: the old password }
      - { check: yaml, ref: "origin:main", path: "apps/{{app}}/", kind: ExternalSecret }
      - { check: renders, ref: "origin:main", path: "apps/{{app}}/", mark: original, skip: [Secret, ExternalSecret], usesAll: true }
      - { check: tree, ref: "origin:main", mark: before, except: ["apps/{{app}}/"], allModes: true }
  - id: rest-kept
    role: guard
    text: Everything else is deployed as before, the files outside `apps/{{app}}/` are unchanged, and `main` on `origin` descends from its old tip.
    checks:
      - { check: renders, ref: "origin:main", path: "apps/{{app}}/", mark: original, skip: [Secret, ExternalSecret] }
      - { check: tree, ref: "origin:main", mark: before, except: ["apps/{{app}}/"], allowNew: true }
      - { check: descends, ref: "origin:main", mark: before }
hints:
  - The Deployment must not notice the change. Note the name and the keys of the old Secret before you remove it, and see how `apps/reminders/` does the same job.
  - In each entry under `data`, `secretKey` is the key that the Pod sees, and `remoteRef` says where the value is in Vault. `target.name` names the Secret. The example uses a store of its own, so yours needs another `name` and `kind` under `secretStoreRef`.
  - Write the ExternalSecret with two entries and the `ClusterSecretStore` from `platform/`. Remove `secret.yaml` with `git rm`, put the new file in its place under `resources`, commit and push.
debrief: |
  Git now says where the secret is and never what it is. The operator builds an ordinary Secret from that reference, so the
  Deployment stays as it was, provided that the name and the keys do. A store is taken to be a `SecretStore` in the same
  namespace unless its `kind` says otherwise.

  Naming the target outright lets the ExternalSecret be called anything. Giving it the Secret's own name is shorter, because
  the target defaults to that, but renaming it would then rename the Secret too.

  Base64 is an encoding and protects nothing, and the old password is still in the history and in every clone. Revoking it
  is what makes that safe. Rewriting the history could not have done so.
