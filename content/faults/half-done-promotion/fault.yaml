summary: >-
  For works-in-staging, whose helpers it uses. The promotion was written before two follow-ups reached staging, and was
  merged after them.
needs: [rollouts, overlay, app_base, settings_file]
usual: promote-the-follow-ups
cause: >-
  {{release_manager}} wrote "Promote {{work}}" ({{promotion}}) when {{staging}} had only `{{first}}`. Before it was merged,
  {{author}} added `{{second}}` for {{app}} and `{{third}}` for {{other}}, in the merge {{follow_ups}}, and the sign-off
  included those. The promotion was merged as it stood, so {{production}} got one setting of the three.
debrief: |
  First ask what differs. `{{compare_command}} {{app}} {{staging}} {{production}}` shows `{{second_key}}` among the differences
  that are meant. `git blame` on the overlay leads to a commit that names no ticket, so it looks like one more experiment.

  Then ask what {{work}} consisted of. `git log --graph --grep={{work}}` lists a merge, {{follow_ups}}, which says that two
  more commits were needed. `git log -p` prints nothing for a merge, but `git diff {{follow_ups}}^ {{follow_ups}}` shows
  both, and one is in {{other}}.

  In a flat log the promotion's merge comes last, so it seems to cover everything. The graph shows that {{promotion}} was
  written before the follow-ups. It changed other files than they did, so Git had no conflict to report.

  Add the two settings to {{production}}, or better, move all three to the bases. To prevent this, compare the two
  environments when a promotion is merged, and not only when it is written.
goals:
  - id: promoted-as-settings
    role: aim
    weight: 1
    topic: gitops/promotion
    text: The values of the fix are ordinary settings in {{production}}, and not patches that would hide the next change.
    checks:
      - check: probe
        ref: origin:main
        met: The values are there, and a change to any of these settings would reach {{production}}.
        script: |
          {{probe_tools}}
          build {{app}} {{other}}
          gets {{app}} '{{second}}'
          gets {{other}} '{{third}}'
          for key in {{first_key}} {{second_key}}; do alter $key {{base_folder}} {{production_folder}}; done
          alter {{third_key}} {{other_base}} {{other_folder}}
          build {{app}} {{other}}
          for each in '{{app}} {{first_key}}' '{{app}} {{second_key}}' '{{other}} {{third_key}}'; do
            follows $each || miss "A patch on the container hides \`${each#* }\` from the settings files of ${each% *}."
          done
hints:
  - Compare what was signed off with what the promotion changed. Look at the graph, and not only at the order of the log.
  - The merge {{follow_ups}} brought two more settings to {{staging}}, in two apps. The promotion has neither.
