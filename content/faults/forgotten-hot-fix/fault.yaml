summary: >-
  For works-in-staging, whose helpers it uses. The fix is in the bases, and an older hot fix hides it in production. Part
  of that hot fix is still needed.
needs: [rollouts, overlay, app_base, settings_file]
usual: remove-the-stopgap
cause: >-
  Before {{work}} began, {{on_call}} made a hot fix ({{hot_fix}}, {{hot_ticket}}). As a temporary measure, it set `{{second_key}}` on the
  container of {{app}}, and `{{third_key}}` in the {{production}} overlay of {{other}}. The real fix went into the bases
  ({{roll_out}}), where both overrides hide it. The same hot fix set `{{lasting_key}}`, which is still needed, and its patch
  was later renamed to `{{patch_name}}`.
debrief: |
  `git log -p --grep={{work}}` looks perfect: {{roll_out}} puts three values in the bases, which every environment uses. So
  ask what {{production}} really gets. `{{compare_command}} {{app}} {{staging}} {{production}}` shows another value for
  `{{second_key}}`.

  `git grep {{second_key}}` finds it in `{{patch_name}}`. A variable on the container wins over every settings file, so a new
  line in the overlay's `{{settings_file}}` would change nothing. `git log` for that file shows only a rename. Add `--follow`,
  or use `git blame`, to get to {{hot_fix}}.

  Read the whole of that commit. It says that two values are temporary, and one of them is in {{other}}. The third must
  stay, so a revert would go too far. Delete the two overrides. If you only gave them the new values, they would hide the
  next change as well.

  To prevent this, open a ticket to remove a temporary override at the moment when you add it.
goals:
  - id: stopgap-removed
    role: aim
    weight: 1
    text: Both temporary overrides are gone, so that {{production}} follows the bases again.
    checks:
      - check: probe
        ref: origin:main
        met: A change to any of the three settings in its base would reach {{production}}.
        script: |
          {{probe_tools}}
          for key in {{first_key}} {{second_key}}; do alter $key {{base_folder}}; done
          alter {{third_key}} {{other_base}}
          build {{app}} {{other}}
          for each in '{{app}} {{first_key}}' '{{app}} {{second_key}}' '{{other}} {{third_key}}'; do
            follows $each || miss "A change to \`${each#* }\` in the base of ${each% *} would not reach {{production}}."
          done
hints:
  - The bases have the right values. What can win over a base?
  - Read all of {{hot_fix}}, with its message. Two of its three values were temporary.
