summary: >-
  For bad-deploy, whose helpers it uses. The resolution of a conflict dropped a line from production's settings, so an app
  fell back to its base's small value.
needs: [capacities, tunings, overlay, app_base, settings_file]
usual: bisect-and-read-the-merge
cause: >-
  Two commits each added a line at the same place in `{{capacity_file}}`. When {{platform_lead}} resolved the conflict in the
  merge {{bad_commit}}, the line above them, `{{capacity_key}}={{old_value}}`, was deleted too. So {{capacity_app}} fell back to
  its base's value of {{bad_value}}, which is too small for {{production}}. Both sides of the merge are harmless.
debrief: |
  Bisect with the canary ends at a merge, {{bad_commit}}, and both of its parents pass. So either the two sides do harm
  together, or the merge has a change of its own.

  `git log -p` shows no changes for a merge, and `git log -S{{capacity_key}}` skips merges too. `git show --remerge-diff
  {{bad_commit}}` merges again, and shows what the person did to the result: they removed the conflict markers, and the line
  `{{capacity_key}}={{old_value}}` with them. Nothing failed, because the base has a value too.

  Put that line back. `git revert -m 1` would also take out `{{merged_setting}}`, and an old copy of the file would lose both
  new lines.

  To prevent this, look at the change in the built output after you resolve a conflict, and test the values that
  {{production}} cannot do without.
goals:
  - id: only-that-line
    role: aim
    weight: 2
    topic: recovery/revert
    text: "`{{capacity_key}}` is back, and {{production}} keeps what the merged branch brought."
    checks:
      - check: probe
        ref: origin:main
        met: The lost value is back, and the branch's change is still in {{production}}.
        script: |
          {{probe_tools}}
          build '{{restored}}' '{{siblings}}'
          gets '{{restored}}' 'what it had at `{{last_tag}}`'
          gets '{{siblings}}' 'the new one, which did no harm'
hints:
  - The first bad commit is a merge, and both of its parents are good. What did the merge itself change?
  - Run `git show --remerge-diff {{bad_commit}}`, and look for a line that neither side removed.
