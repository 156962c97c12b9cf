summary: A feature was withdrawn by reverting its merge, and its branch also carried other people's work.
cause: >-
  {{reverter}} withdrew {{withdrawn_title}} in {{loss}}, by reverting the whole merge of `{{withdrawn_branch}}`. Other people had
  also committed to that branch, so their work went too. That was {{bug_author}}'s fix ("{{bug_subject}}"),
  {{other_author}}'s fix ("{{other_subject}}") and "{{small_subject}}". Only the feature was meant to go.
usual: pick-the-bystanders
hints:
  - The commit that removed the fix was deliberate. Read its message. Did it remove more than the message gives a reason for?
  - Find the merge that was reverted. `git log --stat MERGE^1..MERGE^2` shows each commit that it brought, and who wrote it.
  - Cherry-pick the commits of that branch which are not part of the withdrawn feature.
debrief: |
  **Where did the fix go?** `git log -p -- {{bug_path}}` shows it leave in {{loss}}, the revert of a merge. Nobody
  remembers undoing the fix, because the revert names only the branch.

  **What was meant to go?** The message withdraws {{withdrawn_title}}, and nothing else. But reverting a merge undoes
  every commit that the merge brought. `git log --format='%h %an %s' {{merge}}^1..{{merge}}^2` lists them: among
  {{withdrawn_author}}'s commits for the feature are two fixes and a small change by other people.

  **The repair.** Cherry-pick those. Or revert the revert, and then revert the feature's own commits. Stopping after the first
  of those steps would ship a feature that the team decided against. Merging the old commits again does nothing, because they
  are already ancestors of `main`.

  Give an unrelated fix a branch of its own. Before you revert a merge, list what it brought, and name in the message
  everything that goes.
