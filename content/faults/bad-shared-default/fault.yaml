summary: >-
  For bad-deploy, whose helpers it uses. One of three new shared defaults is bad in production. The other environments
  must keep it, so it cannot be reverted where it was made.
needs: [shared_settings, shared_tunings, environment_settings]
usual: bisect-and-override
cause: >-
  In "Tune the shared defaults after the load test" ({{bad_commit}}), {{platform_lead}} changed three values in
  `{{shared_settings}}`, which every app in every environment gets. One of them, `{{bad_key}}` from {{old_value}} to
  {{bad_value}}, causes the timeouts with the real backends. The other environments must keep it, so the rollback is an
  override for {{production}}.
debrief: |
  A log of the {{production}} overlays does not have this change, because it is in a file that all of them include.
  `{{changes_command}} {{production}} {{last_tag}} {{next_tag}}` does show it, once for each app. Bisect with the canary ends
  at {{bad_commit}}, which changes three defaults. Try each old value by itself, and the canary passes with
  `{{bad_key}}={{old_value}}`.

  `git revert` would undo two good changes. Editing the one line would still change the other environments, which the
  ticket rules out. So put the old value where only {{production}} reads it, in `{{production_settings}}`.
  `{{changes_command}} {{staging}} {{next_tag}} HEAD` must then print nothing.

  A shared default skips promotion, since one commit changes it everywhere. It is safer to try it in one environment's
  settings, and to move it to the defaults last.
goals:
  - id: only-that-default
    role: aim
    weight: 2
    topic: gitops/repo-structure
    text: Only `{{bad_key}}` is rolled back, and {{production}} keeps the other two new defaults.
    checks:
      - check: probe
        ref: origin:main
        met: The bad default is rolled back for every app, and the other two are still in {{production}}.
        script: |
          {{probe_tools}}
          build '{{restored}}' '{{siblings}}'
          gets '{{restored}}' 'what it had at `{{last_tag}}`'
          gets '{{siblings}}' 'the new one, which did no harm'
hints:
  - The first bad commit changes three values. Put back one of them at a time, and ask the canary.
  - Every environment reads the file that the commit changed. `{{production_settings}}` is read by all apps, but only in {{production}}.
