summary: >-
  The feature and a fix were stacked on another branch, and merged into it after it had been squashed into main. That
  branch's own feature has since been withdrawn, so it cannot be merged.
usual: pick-the-merges
cause: >-
  `{{feature_branch}}` and `{{other_branch}}` were started from `{{withdrawn_branch}}`, which was then squashed into `main` as `{{squash}}`.
  Afterwards {{merger}} merged both into `{{withdrawn_branch}}` and not into `main`, in `{{stranded_feature}}` and `{{stranded_other}}`. Nobody
  merged that branch again, so neither ever reached `main`. Its own feature was later withdrawn, in `{{withdrawal}}`.
hints:
  - The merge exists, but which branches contain it? What else was merged there?
  - >-
    Find out what became of that branch's own commits on `main`. They arrived under another id, and did not stay.
  - >-
    Do not merge the branch. Copy only what was merged into it: `git cherry-pick -m 1` takes what one merge brought.
debrief: |
  **Merged into what?** The history of `main` does not mention the branch. `git log --all --grep={{feature_branch}}` finds
  `{{stranded_feature}}`, and `git branch --all --contains {{stranded_feature}}` lists only `origin/{{withdrawn_branch}}`. The feature was
  stacked on that branch, and merged into it after it had already been squashed into `main`.

  **What else is there?** `git log --first-parent main..origin/{{withdrawn_branch}}` shows the branch's own commits and two merges.
  The other one, `{{stranded_other}}`, kept `{{other_branch}}` from `main` in the same way.

  **Why not merge it now?** A squash records no parent, so Git takes the branch's own commits for new work. A merge would bring
  back {{withdrawn_title}} without any conflict. So would a merge of the feature's last commit, which is built on them. Copy only
  the two stacked branches, with `git cherry-pick -m 1` on each merge or with `git rebase --onto`.

  **Next time,** delete a branch when it lands, and point the reviews that are stacked on it at `main`. Most hosts do the second
  for you when you do the first.
