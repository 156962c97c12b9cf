summary: >-
  For works-in-staging, whose helpers it uses. The fix is in patches that select by a label. The label was renamed, and
  production's selectors were missed.
needs: [rollouts, overlay, app_base, settings_file, owner_label]
usual: bisect-and-fix-the-selectors
cause: >-
  {{work}} was promoted in full ({{promotion}}), as patches that select Deployments by the label `{{owner_label}}`. Later,
  {{platform_lead}} renamed that label in "Put a prefix on the {{owner_label}} label" ({{relabel}}). That commit updated the
  selectors in {{staging}}, but missed those of {{app}} and {{other}} in {{production}}, which are written in another form.
  Kustomize says nothing when a target matches no resource, so both patches silently stopped working.
debrief: |
  The overlay has `{{name}}.yaml` with the right values, and its kustomization lists it. But `kustomize build
  {{production_folder}}` has none of them. Did it ever? At the promotion, {{promotion}}, it did. So there is a good commit
  and a bad one, and `git bisect run` can search the built output.

  It ends at {{relabel}}, which touches nothing in {{production}}. That is why `git log -- {{production_folder}}` cannot find
  it. The commit renames a label in the bases, and the patch's `labelSelector` still asks for the old name. A target that
  matches nothing is not an error.

  `git grep labelSelector` shows the same selector in {{other}}. Correct both, or target the Deployments by name, or turn the
  patches into ordinary settings. Do not revert the rename: it is wanted, and it is in every environment.

  To prevent this, review the difference in the built output, and not only in the files. This commit should have changed
  nothing but labels.
goals:
  - id: no-dead-patch
    role: aim
    topic: gitops/repo-structure
    text: The two patches that matched nothing work again, or are gone.
    checks:
      - check: probe
        ref: origin:main
        met: Neither overlay has a patch of the fix that does nothing.
        script: |
          {{probe_tools}}
          gets {{app}} '{{first}}' '{{second}}'
          gets {{other}} '{{third}}'
          for each in {{app}} {{other}}; do
            file=$(folder_of "$each" {{production}})/{{name}}.yaml
            [[ -f $file ]] || continue
            text=$(sed 's/value: .*/value: next/' "$file")
            printf '%s\n' "$text" >"$file"
            render {{production}} "$each" | grep -q '=next$' || miss "\`$file\` is still there, and still has no effect."
          done
hints:
  - The right values are in the {{production}} overlay, but not in what it builds. Were they ever? Build an older commit.
  - Look at the `target` of the patch, and at what {{relabel}} did. Then search for other targets like it.
