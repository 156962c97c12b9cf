summary: Most of the work was never committed. It was in a stash, with its new files untracked, and that was dropped.
needs: [feature, chore]
usual: apply-the-lost-stash
cause: |
  Only "{{feature_subject}}" was ever committed. The rest was put aside with `git stash --include-untracked`, as
  {{stash_id}}, to update the branch and try the cache. The cache was stashed too, and `git stash drop` was then run
  twice, which dropped both. The new files, such as the plan, were in the third parent of that stash.
hints:
  - The reflog shows only one commit on the branch, and several resets that moved nothing. `git stash` leaves such lines. A dropped stash is in no reflog, but `git fsck` finds it.
  - A stash is a merge commit, called "WIP on" and its branch. List the lost ones with their dates. `git show` leaves out their untracked files, so use `git stash show --include-untracked ID`.
  - "`git stash apply ID` takes the id of a dropped stash, and also restores the untracked files from its third parent."
debrief: |
  `git reflog {{branch}}` shows one commit and one rebase, so the rest was never committed on the branch. The reflog of
  `HEAD` has several lines "reset: moving to HEAD", which is the trace that `git stash` leaves. `git stash list` does not
  have the work, and a dropped entry leaves no reflog.

  A stash is a merge commit, so `git log --no-walk --merges` picks the stashes out of what `git fsck` lists. Five are
  called "WIP on {{branch}}", because a stash that was popped is lost in the same way as one that was dropped. The
  newest has only the cache. The one before it, {{stash_id}}, has the finished work.

  `git show`, a cherry-pick or a checkout of that commit gives only the edits to tracked files. The new files are in
  its third parent, `{{stash_id}}^3`. `git stash apply {{stash_id}}` restores both. For work of more than an hour, make
  a rough commit and not a stash: it has a branch and a reflog.
