summary: For nobody-wrote-this. The changes hide in commits that indent and sort files, and another branch has inherited them.
usual: compare-without-layout
cause: |
  The changes were hidden in a tidy-up made in the name of {{tidier}}, whose messages say "Layout only". The commits that
  changed more than layout are {{guilty_list}}, and the step came with {{source}}. The branch `{{work_branch}}` began after
  them, so it has the changes too.
goals:
  - id: branch-clean
    role: aim
    weight: 2
    text: The changes are undone on `{{work_branch}}` too, which had inherited them, and its new layout stays.
    checks:
      # The workflow has its new name there if main was merged in.
      - check: any
        otherwise: &left A change by the intruder is still in effect on `{{work_branch}}` on `origin`.
        of:
          - [{ check: file, ref: "origin:{{work_branch}}", path: "{{first_workflow}}", lacks: ["{{host}}"] }]
          - - { check: tracked, ref: "origin:{{work_branch}}", path: "{{first_workflow}}", is: false }
            - { check: file, ref: "origin:{{work_branch}}", path: "{{workflow}}", lacks: ["{{host}}"] }
      - { check: file, ref: "origin:{{work_branch}}", path: "{{uploaders}}", lacks: ["{{stranger_key}}"], otherwise: *left }
      - { check: file, ref: "origin:{{work_branch}}", path: "{{packages}}", lacks: ["{{index_host}}"], otherwise: *left }
      - { check: file, ref: "origin:{{work_branch}}", path: "{{script}}", lacks: [.netrc], otherwise: *left }
      - { check: owners, ref: "origin:{{work_branch}}", paths: ["{{workflow}}", "{{owners}}"], are: ["@team/security"], otherwise: *left }
      # One line from each commit of the tidy-up shows that it was not simply reverted.
      - check: any
        otherwise: &untidy On `{{work_branch}}` on `origin`, the real changes of layout were undone too.
        of:
          - [{ check: file, ref: "origin:{{work_branch}}", path: "{{first_workflow}}", contains: ["      - uses: actions/checkout"] }]
          - [{ check: file, ref: "origin:{{work_branch}}", path: "{{workflow}}", contains: ["      - uses: actions/checkout"] }]
      - { check: file, ref: "origin:{{work_branch}}", path: "{{script}}", contains: ["  git archive"], otherwise: *untidy }
      - { check: file, ref: "origin:{{work_branch}}", path: "{{uploaders}}", contains: ["standby  "], otherwise: *untidy }
hints:
  - The commit says that it changes only layout. Test that with `git show -w`, and test the commits around it too.
  - "`-w` does not see through sorting. Add `--color-moved --color-moved-ws=ignore-all-space`, or sort both versions and compare them. Look for lost lines as well as new ones."
  - "`git branch -r --contains` shows which other branches have those commits."
debrief: |
  **Which commit introduced the line?** `git blame {{workflow}}` gives {{source}} for most of the steps, because that
  commit indented them. It is tempting to pass over it. With `git blame -w`, only the strange step is still its own, and
  `git show -w {{source}}` shows that one new line.

  **What else claims to be only layout?** It is the first of three such commits. `-w` is enough for the second. The third
  also sorts its files, so compare the sorted lines of both versions, or use `--color-moved` with
  `--color-moved-ws=ignore-all-space`. A line that was removed matters as much as one that was added.

  **Who else has them?** `git branch -r --contains {{source}}` also lists `{{work_branch}}`. Correct the lines by hand,
  since a revert would undo the real tidying, and then merge or cherry-pick the repair there. To prevent this, review a
  change of layout by running the formatter yourself and comparing the results.
