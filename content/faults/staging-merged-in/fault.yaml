summary: The staging branch was merged in, among harmless merges, and has been rebuilt since.
needs: [feature, chore]
cause: >-
  {{owner}} merged `staging` into `{{feature_branch}}` in `{{bad_merge}}`. That brought in {{staged_title}} and several
  small changes, none of which is on `main`. `staging` has been rebuilt since, so it has the same work under other ids.
  The other two merges, a pull by {{helper}} and an update from `main`, brought in nothing that was wrong.
debrief: |
  **Which merge brought the extra commits?** `git log --merges origin/main..origin/{{feature_branch}}` lists three. For each,
  `git log MERGE^1..MERGE^2 ^origin/main` shows what it added. The update from `main` added nothing to the review, and
  {{helper}}'s pull joined two parts of the branch. `{{bad_merge}}` added the work from `staging`.

  **Why do the shortcuts fail?** `^origin/staging` hides nothing, because `staging` has been rebuilt with new ids.
  `--first-parent` follows {{helper}}'s side of the pull, and misses some of {{owner}}'s commits. `--author` loses
  `{{follow_up}}`, and keeps "{{staged_last_subject}}", which {{owner}} wrote for `staging`. Reverting the merge would
  correct the files, but leave every commit in the review.

  The merge's second parent is `staging` as it was. So the branch's own commits are
  `git log --no-merges origin/{{feature_branch}} ^origin/main ^{{bad_merge}}^2`. Put those on `main`.

  Merge a branch into `staging` to try it out, and never the other way round.
usual: leave-out-the-second-parent
hints:
  - The branch has several merges. For each one, list the commits that it brought in and that `main` lacks.
  - >-
    One merge brought in `staging`. That branch has new ids now, but the merge's second parent is its old tip. You want
    the commits that are not merges, and that neither that parent nor `main` has.
