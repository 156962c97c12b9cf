summary: A rebase skipped every commit that conflicted, and the work went on afterwards, so neither tip has it all.
needs: [feature, chore]
usual: pick-the-skipped
cause: |
  A `git pull --rebase` met a conflict in `{{notes}}` with {{late_author}}'s commit "{{late_subject}}". It was
  answered each time with `git rebase --skip`, which dropped {{skipped}} whole commits, beginning with
  "{{feature_subject}}". They were still in the history of the old tip, {{whole_id}}, which was in the reflog.
  The plan was finished after the rebase, so its last version was only on the shortened branch.
hints:
  - The branch has a reflog of its own, `git reflog {{branch}}`. Count your commits before and after each rebase.
  - "`git range-diff origin/main OLD-TIP {{branch}}` shows which commits a rebase left out. The branch has also gained work since then, so a reset to the old tip is not enough."
debrief: |
  The branch exists and has some of the work, so ask when it got shorter. `git reflog {{branch}}` lists each tip that it
  has had, with two rebases among them. The first was harmless. The tip before the second is {{whole_id}}, and
  `git range-diff origin/main {{whole_id}} {{branch}}` marks {{skipped}} commits with `<`: they are only on the old side.

  `git rebase --skip` does not skip the conflict. It drops the whole commit, and the reflog does not mention it.

  `git reset --hard {{whole_id}}` looks like the repair, and the feature works again. But the plan was amended after
  the rebase, so that brings back a draft. Cherry-pick the skipped commits onto the branch, oldest first, and keep both
  sides of the notes. Or go back to the old tip and bring the plan with you. After any rebase with conflicts, run
  `git range-diff` before you go on.
