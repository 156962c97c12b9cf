summary: A replace ref on origin swaps the release commit for one with a fix. Only one machine fetches replace refs.
needs: [fix, last_tag]
cause: >-
  The tag named {{published}} everywhere. After the release, {{bug_author}} amended that commit with a fix ("{{bug_subject}}"), and
  pushed the result, {{replacement}}, to `origin` as a replace ref. Only `{{wrong}}` is set to fetch `refs/replace/*`, so it gives
  other files for the same commit id. The fix never reached `main`.
usual: delete-the-replacement
goals:
  - id: cannot-come-back
    role: aim
    weight: 3
    text: The next fetch on `{{wrong}}` cannot bring the replacement back, and your own clone does not use it.
    checks:
      - check: any
        of:
          - [{ check: exists, ref: "origin:{{replace_ref}}", is: false }]
          - - check: probe
              met: "`{{wrong}}` no longer takes replacements from `origin`."
              script: |
                cd ~/builders/{{wrong}} || miss 'The clone of {{wrong}} is gone.'
                specs=$(git config --get-all remote.origin.fetch) || specs=
                [[ $(git config --type=bool core.useReplaceRefs) == false ]] || grep -q '^\^refs/replace/' <<<"$specs" ||
                  ! grep -qE ':refs/(replace/|\*)' <<<"$specs" || miss '{{wrong}} still fetches replace refs.'
        otherwise: "`origin` still has the replace ref, and `{{wrong}}` still fetches and uses it."
      - check: any
        of:
          - [{ check: exists, ref: "{{replace_ref}}", is: false }]
          - [{ check: config, key: core.useReplaceRefs, is: "false" }]
        otherwise: Your own clone now has the replace ref, so `{{last_tag}}` does not give the published code there.
  - id: fix-saved
    role: aim
    weight: 2
    topic: rewriting/cherry-pick
    text: The fix that only the wrong build had, "{{bug_subject}}", is in `main` on `origin`.
    checks:
      - check: probe
        ref: origin:main
        met: "`main` has the whole fix."
        script: |
          bash <<'CHECK' || miss 'The wrong build had a bug fix, and main on origin lacks all or part of it.'
          {{bug_check}}
          CHECK
hints:
  - >-
    Both machines have the same commit id, and yet `git rev-parse 'HEAD^{tree}'` differs. Compare all their refs with
    `git for-each-ref`, and their settings.
  - >-
    Read about `git replace` and `git --no-replace-objects`. If the ref comes back after you delete it, see where the machine
    gets it from.
debrief: |
  **Did the tag move?** No. It names {{published}} everywhere, both machines have that commit checked out, and `git status` is
  clean on both. Yet their files differ. One id cannot have two contents, so one Git is not reading the object that it names.

  **Why?** On `{{wrong}}`, `git log -1 --decorate` says `replaced`, and `git replace -l --format=medium` shows that
  {{replacement}} stands in for the release commit. Clones do not fetch `refs/replace/*` unless they are told to, and
  `git config --get-all remote.origin.fetch` shows that this one is. `git ls-remote origin` lists the ref too.

  **The repair.** `git diff {{published}} {{replacement}}` is empty on that machine, because both names lead to the same commit.
  With `--no-replace-objects` it shows a fix that `main` lacks, so apply that there. Then delete the ref on the machine.
  The next fetch brings it back, unless you also delete it on `origin` or remove the refspec. If you fetched the ref into
  your own clone to look at it, delete it there too.

  A fix after a release needs a new version. Set `core.useReplaceRefs` to `false` on machines that build releases.
