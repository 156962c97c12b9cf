summary: The branch was rebased off a wrong base, and a pull then merged the old commits back in, with one new commit among them.
needs: [feature, chore]
cause: >-
  `{{feature_branch}}` was started from `staging`. {{owner}} rebased it onto `main`, and corrected one commit on the way,
  but then pulled instead of forcing the push. That merge, `{{pull_merge}}`, brought back the old copy of each commit and
  everything from `staging`. It also brought {{helper}}'s commit `{{follow_up}}`, which exists only on the old side.
debrief: |
  **Why do subjects appear twice?** `git log --graph origin/main..origin/{{feature_branch}}` shows two lines that meet in
  `{{pull_merge}}`, a merge of the branch into itself. That is what `git pull` makes after a rebase. The copies have the
  same author dates, and `--format=fuller` shows that those on the first parent were committed later.

  **Are the two sides the same?** `git range-diff {{old_staging}}..{{pull_merge}}^2 origin/main..{{pull_merge}}^1` pairs
  them up. One commit was corrected in the rebase, so its old copy is out of date. One, by {{helper}}, has no new copy, so
  going back to the first parent loses it. The commits below the old copies are also on `origin/staging`, under new ids.

  **Why not `git rebase main`?** It replays both sides, with everything from `staging`.

  Keep the new side, put the commit after the merge on top of it, and cherry-pick `{{follow_up}}`. After a rebase, Git's
  advice to pull is wrong. Fetch, pick what others have added, and push with `--force-with-lease`. The setting
  `pull.ff=only` would have stopped this merge.
usual: keep-the-new-side
hints:
  - Some subjects appear twice. Which merge joins the two copies, and which copies were committed later?
  - >-
    The first parent of that merge is the rebased branch. Compare the two parents with `git range-diff` before you drop
    the second: not everything on it has a copy.
