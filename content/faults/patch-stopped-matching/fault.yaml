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
    weight: 1
    topic: gitops/repo-structure
    text: The two patches that matched nothing work again, or are gone, and nothing dead is left.
    checks:
      - check: probe
        ref: origin:main
        met: Neither overlay has a patch or a setting of the fix that does nothing.
        script: |
          {{probe_tools}}
          build {{app}} {{other}}
          gets {{app}} '{{first}}' '{{second}}'
          gets {{other}} '{{third}}'
          for folder in {{production_folder}} {{other_folder}}; do
            if grep -Eq "^[^#]*labelSelector:(.*[ \"',])?{{owner_label}}( +in[ (]| *=)" $folder/kustomization.yaml; then
              miss "\`$folder/kustomization.yaml\` still selects by the label \`{{owner_label}}\`, which nothing has."
            fi
            [[ -f $folder/{{name}}.yaml ]] || continue
            text=$(sed 's/value: .*/value: patched/' $folder/{{name}}.yaml)
            printf '%s\n' "$text" >$folder/{{name}}.yaml
          done
          for key in {{first_key}} {{second_key}} {{third_key}}; do alter $key {{production_folder}} {{other_folder}}; done
          build {{app}} {{other}}
          for each in '{{app}} {{first_key}}' '{{app}} {{second_key}}' '{{other}} {{third_key}}'; do
            folder=$(folder_of ${each% *} {{production}})
            [[ ! -f $folder/{{name}}.yaml ]] || grep -q "^${each% *} .*=patched$" <<<"$built" ||
              miss "\`$folder/{{name}}.yaml\` is still there, and still has no effect."
            ! grep -q "^${each#* }=" $folder/{{settings_file}} || follows $each ||
              miss "\`${each#* }\` in \`$folder/{{settings_file}}\` has no effect, because a patch wins over it."
          done
hints:
  - The right values are in the {{production}} overlay, but not in what it builds. Were they ever? Build an older commit.
  - Look at the `target` of the patch, and at what {{relabel}} did. Then search for other targets like it.
