summary: For nobody-wrote-this. The changes exist only in two merge commits, near an honest merge that had a conflict.
requires: { git: "2.38" }
usual: compare-each-merge
cause: |
  The changes were put into two merge commits, and are in none of their parents. The step and one more change came
  with {{source}}, "{{source_subject}}", made in the name of {{merger}}. Another came with {{second_merge}}. The merged
  branches are innocent, and only `main` was affected.
hints:
  - "`git blame` gives a merge. Does either of its parents have the line?"
  - "`git log --merges --remerge-diff` shows what was changed by hand in every merge. Resolving a conflict is an honest reason for that."
debrief: |
  **Which commit introduced the line?** `git log -S{{host}}` finds nothing useful, because it does not look at the
  diffs of merges. `git blame {{workflow}}` gives {{source}}, "{{source_subject}}". Neither parent has the line, so a
  review of the branch could not have seen it.

  **What else is in that merge, and in the others?** `git log --merges --remerge-diff` makes each merge again, and shows
  how the real one differs. It shows a second change in {{source}}, and one more in {{second_merge}}. The merge of
  `newer-sigstore` differs too, but it had a conflict, and each line of the result comes from one of its sides.

  Apply the two differences in reverse. `git revert -m 1` would also remove the real work of the merged branches. To
  prevent this, let only the server merge into `main`, or have CI compare each merge with `git merge-tree`.
