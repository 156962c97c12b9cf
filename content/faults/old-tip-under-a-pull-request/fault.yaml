summary: >-
  A force push from a stale clone, over work that the learner never fetched. The last old tip is only a parent of a trial
  merge under the server's refs/pull.
usual: fetch-the-pull-requests
cause: >-
  {{forced_author}} committed "{{forced_subject}}" in a clone that was out of date, and force-pushed it. That took {{lost_count}} commits off
  `main`, up to `{{old_tip}}`, and others then pushed on top. This clone had never fetched most of them. They survived on the server under
  `{{withdrawn_request}}/merge`, the trial merge for the closed pull request of `{{withdrawn_branch}}`, whose first parent is the old tip.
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
  - Your clone never had the feature. A fetch takes only branches and tags, but `git ls-remote origin` lists all that the server has.
  - >-
    Fetch `refs/pull/*`, and draw what those refs have that `main` lacks. A ref that ends in `/merge` is the server's trial merge
    of a pull request into `main`, as `main` was then.
  - One trial merge was made just before the force push. Merge its first parent, and not the trial merge itself.
debrief: |
  **What has this clone seen?** `git reflog show origin/main` has a `forced-update`, which explains the loss. But the tip before
  it, `{{pulled_tip}}`, does not have the feature. You did not fetch while the rest was on `main`, so no reflog and no `git fsck` can find it.

  **What does the server have?** `git ls-remote origin` lists refs that a clone does not fetch. Hosts keep them for pull requests,
  even after the branch is deleted. Fetch them with `git fetch origin 'refs/pull/*:refs/remotes/pull/*'`, and read
  `git log --graph --remotes=pull --not main`.

  **Which is the last old tip?** `{{feature_request}}/head` has the feature, and nothing that came later. `{{withdrawn_request}}/merge` is the
  server's trial merge of `{{withdrawn_branch}}`. That request was closed, so the trial was never made again. Its first parent,
  `{{old_tip}}`, is `main` as it was then, with the commits that were pushed directly. Its second parent is work that must stay out.

  **Merge that parent.** This repeats nothing, keeps every id, and needs no force. When a colleague's push gets in before yours, merge
  again: `git pull --rebase` would flatten your merge and copy all the recovered commits.
