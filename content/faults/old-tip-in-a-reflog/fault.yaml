summary: >-
  A force push from a stale clone. The last old tip is only in the learner's reflog of origin/main, beside a forced update
  that was meant.
usual: merge-the-old-tip
cause: >-
  {{forced_author}} committed "{{forced_subject}}" in a clone that was out of date, and force-pushed it. That took {{lost_count}} commits off
  `main`, up to `{{old_tip}}`, and others then pushed on top. This clone had fetched that tip without pulling it, so only the reflog of
  `origin/main` still named it. Another forced update there, from `{{unwanted_tip}}`, removed `{{withdrawn_branch}}` on purpose.
marks: { old-tip: the last tip before the force push }
goals:
  - id: original-commits
    role: aim
    weight: 3
    text: The lost commits are in the history of `main` on `origin` again, with their own ids.
    checks:
      - check: descends
        ref: origin:main
        mark: old-tip
        otherwise: Some of the lost commits are not in the history of `main` on `origin` with their own ids.
      - check: tracked
        ref: origin:main
        path: "{{feature_file}}"
        otherwise: The lost commits are in the history of `main` on `origin`, but their changes are not in its files.
hints:
  - "`git reflog` shows only where your own `HEAD` has been. A remote-tracking branch has a reflog too, which records each fetch."
  - >-
    `git reflog show origin/main` has two forced updates. The entry below each is the tip that it replaced. One of them was
    removed on purpose. Merge the other, and do not rebase afterwards.
debrief: |
  **What has this clone seen?** `git reflog` leads to `{{pulled_tip}}`, your last pull. It has the feature, so it looks like the
  answer, but `main` went further. The pull requests on the server are not enough either: they lack what was pushed directly after them.
  `git reflog show origin/main` records every fetch, and marks two as `forced-update`.

  **What did each one remove?** The entry below a forced update is the tip that it replaced. `git log main..{{old_tip}}` lists
  {{lost_count}} commits by several people: that is the accident. `{{unwanted_tip}}` is the merge of `{{withdrawn_branch}}`, which was taken off
  on purpose.

  **Merge it.** `git log --cherry-mark --left-right main...{{old_tip}}` shows that the two sides share no change. So
  `git merge {{old_tip}}` repeats nothing, keeps every id, and needs no force. When a colleague's push gets in before yours, merge
  again: `git pull --rebase` would flatten your merge and copy all the recovered commits.

  Give such a commit a branch as soon as you find it. By default, a reflog forgets unreachable commits after 30 days.
