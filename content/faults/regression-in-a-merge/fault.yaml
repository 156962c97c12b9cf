summary: For worked-last-release. The faulty edit exists only in the merge commit of a wanted feature.
needs: [regression, feature]
requires: { git: "2.38" }
usual: undo-what-the-merge-added
cause: |
  When {{merger}} merged `{{merged_branch}}` in {{first_bad}}, an unrelated edit to `{{bug_path}}` was in the working
  tree and went into the merge commit. Both parents are right, and no ordinary commit has that edit. The repair undoes
  only the edit, because reverting the merge would also remove {{merged_title}}.
hints:
  - If the search ends at a merge, test both of its parents. A merge commit can hold changes that neither of them has.
  - "`git show --remerge-diff` on a merge shows how it differs from the merge that Git would have made. Undo only that."
debrief: |
  **Which commit first gives the wrong answer?** A bisect that skips the commits which do not start ends at
  {{first_bad}}, the merge of `{{merged_branch}}`. Both of its parents are right. `git log -p` and `git log -S` show no
  diff for a merge, so they never find the edit. They do show "{{lookalike_subject}}" on that branch, which is innocent.

  **Do the two sides disagree, or was something added?** `git show --remerge-diff {{first_bad}}` makes the merge again and
  compares. There was no conflict, yet the commit changes `{{bug_path}}`. Somebody's unfinished edit was committed
  with the merge.

  `git revert -m 1` would undo everything that the merge brought, including {{merged_title}}. Apply the remerge diff in
  reverse instead, or correct the lines by hand. To prevent this, merge with a clean working tree, or let the server
  make the merges.
