summary: >-
  Two merges into main kept only main's side. Part of the feature was amended into a merge on its branch, where a cherry-pick
  of its commits does not find it.
usual: apply-the-difference
cause: >-
  {{merger}} merged `{{feature_branch}}` in `{{dropped_feature}}` but kept only the files of `main`, as `git merge -s ours` does. So the
  commits are in the history and their changes are not. The same had happened to `{{other_branch}}` in `{{dropped_fix}}`. One part of the
  feature exists only in `{{amended_merge}}`, a merge of `main` into the branch, to which {{feature_author}} had added it.
hints:
  - The merge is on `main`. Compare it with its first parent. Are there other merges like it?
  - >-
    Two merges took nothing from their branches. `git diff MERGE^1...MERGE^2`, with three dots, shows what a merge should have
    brought. That can be more than the branch's ordinary commits show.
debrief: |
  **What did the merge change?** `git log --merges --grep={{feature_branch}}` finds `{{dropped_feature}}` on `main`, and
  `git diff {{dropped_feature}}^1 {{dropped_feature}}` prints nothing. It names the branch as a parent and has the files of `main`.
  `git show` hides this, because it shows only what differs from both parents. `git log -- {{feature_file}}` is empty too, because it
  follows the parent that has the same files. `git show --remerge-diff` and `git log --full-history` show the truth.

  **Did it happen again?** In `git log --first-parent --merges --shortstat`, two more merges change nothing. `{{dropped_fix}}` lost
  `{{other_branch}}`. `{{harmless_merge}}` is harmless: `git cherry` shows that `main` already had a copy of its commit.

  **Repair it from the branch's tip.** Merging again does nothing, and there is no change to revert. Cherry-picking the ordinary
  commits misses a part, because {{feature_author}} added it to the merge `{{amended_merge}}`, and `git log -p` shows no patch for a merge.
  `git diff MERGE^1...MERGE^2` has everything. Apply that, or make the merge again from its first parent and cherry-pick the result
  with `-m 1`.

  **Next time,** remember that `-s ours` discards the whole branch, while `-X ours` only decides conflicts. Let the server make
  the merges, and keep new work out of merge commits.
