summary: Main is clean. A tag names a large blob directly, and a side branch with real work has a smaller one in its history.
needs: [chore, scripts, last_tag]
cause: >-
  `main` had no dead weight. {{tagger}} shared a built kit of 1.6 MB by making the tag `{{kit_tag}}` name the blob itself, so
  no commit has it. {{side_work_author}} committed another of 200 kB as `{{cleaned_path}}` in {{added_id}} on `{{side_branch}}`, and
  deleted it two commits later.
marks: { kept-tag: the commit that it named }
goals:
  - id: tagged-kit-gone
    role: aim
    weight: 2
    text: No ref on `origin` leads to the kit that the tag `{{kit_tag}}` named.
    checks:
      - check: never
        ref: "origin:*"
        text: "{{dead_header}}, complete"
        otherwise: A ref on `origin` still leads to the kit of 1.6 MB that `{{kit_tag}}` named.
  - id: branch-kit-gone
    role: aim
    weight: 2
    text: The history of `{{side_branch}}` does not have the kit.
    checks:
      - check: never
        ref: "origin:{{side_branch}}"
        text: "{{dead_header}}"
        otherwise: A commit of `{{side_branch}}` on `origin` still has the kit.
  - id: other-tag-kept
    role: guard
    text: The tag `{{kept_tag}}`, which holds real work, is where it was.
    checks: [{ check: at, ref: "origin:tags/{{kept_tag}}", mark: kept-tag }]
findings:
  allow: [{ kind: deleted-shared-ref, refs: ["origin:tags/{{kit_tag}}"] }]
hints:
  - "`git rev-list --disk-usage --objects REF --not main` says how much a ref adds to `main`. Try it on each branch and tag."
  - The largest blob is in no commit. `git for-each-ref --format='%(refname) %(*objecttype)'` shows what each tag names.
  - Delete the tag that names a blob, on `origin` too. Take the smaller kit out of the one branch that has it, and leave `main` alone.
usual: delete-and-filter
debrief: |
  **What is large?** Give `git rev-list --objects --all` to `git cat-file --batch-check`, and sort by size. The largest blob
  has no path, and `git log --all --find-object=ID` finds nothing, because no commit has it.

  **What leads to it, then?** A tag can name any object, and a clone fetches every tag.
  `git for-each-ref --points-at=ID` names `{{kit_tag}}`, whose message says that a script builds the kit. For the blob of
  200 kB, `--find-object` names {{added_id}}, and `git branch -a --contains` shows that only `{{side_branch}}` has it.

  **The repair.** The tag holds nothing else, so delete it on `origin`. The branch has real work, so rewrite it without
  `{{cleaned_path}}`: the commit that deleted the file made no clone smaller. `main` and the releases need no change.
  `{{kept_tag}}` is no release either, but it is all that holds one of {{tagged_work_author}}'s commits.
