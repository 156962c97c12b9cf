title: It works in staging
summary: A fix was signed off and promoted, but customers still have the problem. Find out what production really gets, and why.
domain: gitops
topic: drift
difficulty: medium
minutes: 30
ownTools: true
bases: [fleet]
faults: [half-done-promotion, forgotten-hot-fix, patch-stopped-matching]
events: [protected-main]
requires: { tools: [kustomize] }
needs:
  - environments
  - apps
  - app_base
  - overlay
  - container
  - owner_label
  - settings_file
  - settings_reader
  - compare_command
  - rollouts
  - ticket
  - on_call
  - release_manager
  - platform_lead
story: |
  From {{release_manager}}:

  Support gets this report about {{app}} every day: "{{symptom}}"

  We thought that {{work}} had fixed it months ago. That work changed only configuration. It was tested in {{staging}},
  signed off and promoted. Nobody can reproduce the problem in {{staging}} today. Argo CD says that every app is in sync, and
  both `{{staging_folder}}` and `{{production_folder}}` build without a warning.

  Please make {{production}} get the whole of that fix, in every app that it touched.

  - Remove the cause. Do not cover it with a stronger override, and leave nothing behind that is dead or that would hide
    the next change to these settings.
  - The environments differ in many ways on purpose, and some things in {{staging}} must never reach customers. Apart from
    the fix, every environment must get exactly what it gets now.

  `main` is protected. Push a branch whose name begins with `review/`. It is merged if `{{test}}` passes.
goals:
  - id: app-fixed
    role: aim
    weight: 2
    text: On `main` on `origin`, {{app}} gets the fix in {{production}}.
    checks:
      - check: probe
        ref: origin:main
        met: In {{production}}, {{app}} gets the values that were signed off.
        # The probe's own sentence names the setting, which would give the diagnosis away.
        otherwise: What `{{production_folder}}` builds on `main` does not have all the values that were signed off.
        script: |
          {{probe_tools}}
          build {{app}}
          gets {{app}} '{{first}}' '{{second}}'
  - id: other-app-fixed
    role: aim
    weight: 2
    hidden: true
    topic: gitops/promotion
    text: In {{production}}, {{other}} gets its part of the fix too.
    checks:
      - check: probe
        ref: origin:main
        met: In {{production}}, {{other}} gets the value that was signed off.
        script: |
          {{probe_tools}}
          build {{other}}
          gets {{other}} '{{third}}'
  - id: rest-unchanged
    role: guard
    text: Apart from the fix, every environment gets what it got before.
    checks:
      - check: probe
        ref: origin:main
        met: Nothing else has changed in any environment.
        script: |
          {{probe_tools}}
          {{compare_with_start}}
hints:
  - The files say what people meant, and `kustomize build` says what an environment gets. Start from that.
    `{{compare_command}} {{app}} {{staging}} {{production}}` lists the differences.
  - Most differences are on purpose, and the commit that made each one says so. Find all that belongs to {{work}}, and
    remember that `git log -p` shows no changes for a merge.
debrief: |
  "In sync" means only that the cluster matches Git. It does not mean that Git says what people think. So compare the
  built output of two environments, and then ask the history about each difference: who made it, and was it meant?

  Making {{production}} equal to {{staging}} would have been worse than the fault. `{{trial}}` was only for testing, and
  `{{lasting}}` is there because {{production}} needs it. The files do not tell you that. The commit messages do.

  When you have found a cause, ask what else it has done. Here it had reached {{other}} too, which nobody had reported.
