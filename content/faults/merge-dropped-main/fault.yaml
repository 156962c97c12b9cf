summary: A merge of main into a feature branch kept only the branch's side, and the branch was then merged.
cause: >-
  {{kept_author}} merged `main` into the branch `{{kept_branch}}` in {{bad_merge}}, and kept only the branch's side. When that
  branch was merged, in {{loss}}, it undid all that had reached `main` while the branch was open. That was
  {{bug_author}}'s fix ("{{bug_subject}}"), {{other_author}}'s fix ("{{other_subject}}") and "{{small_subject}}". The revert of
  `{{withdrawn_branch}}` was deliberate, and lost nothing else.
usual: merge-again
hints:
  - No ordinary commit removes the fix. `git log -p` and `git log -S` show nothing for a merge unless you ask them to.
  - >-
    The merge that took the fix out of `main` was itself correct. Look along the branch that it brought in for another merge,
    and compare that one with each of its parents.
  - >-
    Make the bad merge again from its two parents, and compare the result with the old one. That difference is all that was lost.
    A list of the ordinary commits can miss something, because a merge can have changes of its own.
debrief: |
  **Is the fix in the history?** `git log --author='{{bug_author}}'` shows it, so nobody force-pushed. But
  `git log -- {{bug_path}}` does not. With a path, Git follows only the parent of a merge that has the same file, and
  here that is the side without the fix. A commit that appears only with `--full-history` is the sign of a bad merge.

  **Where did `main` lose it?** `git log --first-parent -p -- {{bug_path}}` shows each merge as one change, and
  {{loss}} removes the fix. A plain `git bisect` can blame an innocent commit of that branch, which simply began before
  the fix. Use `--first-parent` there too.

  **Why?** The branch has a merge of its own, {{bad_merge}}. `git show` prints no diff for it, but
  `git diff {{bad_merge}}^1 {{bad_merge}}` is empty too: it took nothing from `main`. `git show --remerge-diff {{bad_merge}}`
  shows all that it threw away.

  **The repair.** Make that merge again from its parents, and apply the difference to `main`. Cherry-picking the ordinary
  commits is not enough: {{reviewer}} added the tests of `{{other_branch}}` while merging it, so only `git cherry-pick -m 1` of that
  merge has them. Merging the old commits into `main` does nothing, because they are already ancestors. Reverting {{loss}}
  would remove {{kept_title}}.

  This comes from `git merge -s ours`, or from unstaging "other people's files" during a merge. Review a branch by its
  whole difference from `main`, and not only commit by commit.
