summary: The branch was started from another one, which was changed in review, squashed into main and deleted.
needs: [feature, chore]
cause: >-
  `{{feature_branch}}` was started from {{parent_author}}'s branch for {{parent_title}}, at `{{boundary}}`
  ("{{parent_last_subject}}"). That branch was then changed in review, squashed into `main` as `{{squash_commit}}`, and
  deleted. `main` has its work but none of its commits, so the review listed them all. The branch's own work begins with
  "{{tidy_subject}}".
debrief: |
  **Where did the extra commits come from?** `git log --graph origin/main..origin/{{feature_branch}}` is a straight line, so
  nothing was merged in. The branch was started on top of them. Their files are already on `main`, and
  `git log origin/main -- {{parent_path}}` shows how they got there: in one commit, `{{squash_commit}}`.

  **Where does the branch's own work begin?** Compare `git show {{squash_commit}}` with the branch's commits. The newest
  one whose change is in the squash is `{{boundary}}`, so the parent ends there. {{owner}} wrote it, and the next one too,
  so the authors do not show the boundary. `git ls-remote` shows another way. The server still has the parent's commits,
  as `refs/pull/{{parent_number}}/head`. Fetch that, and `git merge-base` with the branch gives the same answer.

  **Why not `git rebase main`?** It skips a commit only if `main` has one with the same patch, and a squash matches none
  of them. So it replays the parent, conflicts with the parent's own final version, and brings back
  "{{rejected_subject}}", which the parent's review had rejected. That change is not on `main`, but it comes before
  the boundary, so it was not written for this branch.

  The repair is `git rebase --onto origin/main {{boundary}}`. Do that as soon as a parent branch is squashed, while you
  still have its name to use as the boundary.
usual: rebase-onto
findings:
  allow:
    - { kind: lost-others-work, paths: ["{{rejected_path}}"] }
hints:
  - Do the files that the extra commits add exist on `main`? Find the commit that put them there, and see what else it changes.
  - >-
    The branch was started from another one, which reached `main` as a single commit. Find the newest commit whose change
    is in that one, and give it to `git rebase --onto origin/main`.
