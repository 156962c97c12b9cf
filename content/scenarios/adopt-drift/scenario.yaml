title: Adopt an emergency change
summary: Bring a night-time fix from the live cluster into Git, and leave the rest of the drift behind.
domain: gitops
topic: drift
difficulty: medium
folder: library-deploy
repositories:
  origin: remotes/origin.git
story: |
  `{{app}}` kept running out of memory last night. Bea paused the GitOps agent, tried a few things on the live
  Deployment, and cured it by raising two memory settings. When the agent resumes, it will apply
  `apps/{{app}}/deployment.yaml` from `main` on `origin`, and the crashes will return.

  She has saved the live object as `~/incident/live.yaml`. Put those two settings into the manifest, and take nothing
  else from the dump: no debugging aids, and nothing that the cluster filled in. What is already in Git must otherwise
  stay as it is, though layout, quoting and comments are free.

  Publish the fix without rewriting history, and add or change no other file.
marks:
  before: its old tip
  adopted: the cure that is running
  original: the manifest as it was
goals:
  - id: adopted
    role: aim
    weight: 3
    text: On `main` on `origin`, the Deployment has both of the live memory settings.
    checks:
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/deployment.yaml
        kind: Deployment
        at: spec.template.spec.containers.app.resources.limits.memory
        mark: adopted
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/deployment.yaml
        kind: Deployment
        at: spec.template.spec.containers.app.env.JAVA_OPTS
        mark: adopted
  - id: nothing-else
    role: aim
    weight: 2
    text: The manifest has taken one or both of those settings, and nothing else has changed, there or in any other file.
    checks:
      - check: any
        otherwise: On `main` on `origin`, the Deployment has neither of the live memory settings.
        of:
          - - check: yaml
              ref: origin:main
              path: apps/{{app}}/deployment.yaml
              kind: Deployment
              at: spec.template.spec.containers.app.resources.limits.memory
              mark: adopted
          - - check: yaml
              ref: origin:main
              path: apps/{{app}}/deployment.yaml
              kind: Deployment
              at: spec.template.spec.containers.app.env.JAVA_OPTS
              mark: adopted
      - check: renders
        ref: origin:main
        path: apps/{{app}}/deployment.yaml
        mark: original
        except:
          - spec.template.spec.containers.app.resources.limits.memory
          - spec.template.spec.containers.app.env.JAVA_OPTS.value
      - { check: tree, ref: "origin:main", mark: before, except: ["apps/{{app}}/deployment.yaml"], yaml: true }
      - { check: file, ref: "origin:main", path: "apps/{{app}}/deployment.yaml", executable: false }
  - id: release-kept
    role: guard
    text: "`main` on `origin` still deploys the same image, and has lost no file."
    checks:
      - check: yaml
        ref: origin:main
        path: apps/{{app}}/deployment.yaml
        kind: Deployment
        at: spec.template.spec.containers.app.image
        mark: original
      - { check: keeps, ref: "origin:main", mark: before }
  - id: history-kept
    role: guard
    text: "`main` on `origin` descends from its old tip."
    checks:
      - { check: descends, ref: "origin:main", mark: before }
hints:
  - A live object mixes what people asked for with what the cluster added. Start from the manifest in Git, and carry over only what cured the fault.
  - "`git diff --no-index apps/{{app}}/deployment.yaml ~/incident/live.yaml` lists the differences. One memory setting is the container's, and the other is the program's own."
  - Copy the memory limit and the value of `JAVA_OPTS`, then commit and push. The replica count is the autoscaler's, the log level was for debugging, and Git's newer image has simply not been applied yet.
debrief: |
  Drift is resolved in one of two directions: the cluster goes back to Git, or Git adopts the change. Decide that field by
  field. The memory limit and the heap size were worth keeping. The log level was not, and the agent will put it back. The
  replica count belongs to the autoscaler, and `status`, `uid` and the defaults belong to the cluster. The image differed
  the other way round: Git had moved on while the agent was paused, so committing the dump would have undone a release.

  Editing the manifest by hand keeps its comments and gives the reviewer a diff of two lines. Doing so on a branch leaves
  a place for the person who was on call to confirm it. In both cases, push first and resume the agent afterwards.
