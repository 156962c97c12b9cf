summary: A branch was squashed on to a newer main with its old files, which undid the commits between. One was a revert.
cause: >-
  {{kept_author}} squashed the work on {{kept_title}} into {{loss}}, on top of a newer `main` but with the files of the
  old branch. So that commit also undid all that had reached `main` since the branch began. That was {{bug_author}}'s fix
  ("{{bug_subject}}"), {{other_author}}'s fix ("{{other_subject}}") and "{{small_subject}}". It also undid a revert,
  and so brought back "{{early_subject}}", which the team did not want.
usual: pick-what-was-overwritten
marks:
  with-unwanted: "`main` as the squash left it"
  without-unwanted: the revert that the squash undid
goals:
  - id: revert-back
    role: aim
    weight: 2
    text: '"{{early_subject}}", which the team had reverted and the squash brought back, is out again.'
    checks:
      - check: holds
        ref: origin:main
        base: with-unwanted
        mark: without-unwanted
        otherwise: The commit that lost the fixes also undid a revert, and `main` on `origin` still has the unwanted change.
hints:
  - One ordinary commit removes the fix, and its message is about something else. Which of its changes does the message not explain?
  - >-
    That commit has the files of an older `main`, with real work on top. Compare it with each of the commits just before it.
    The smallest difference shows where its branch began.
  - Every commit between that starting point and the squash was undone, even one that only took something out. Cherry-pick them all.
debrief: |
  **Where did the fix go?** `git log -p -- {{bug_path}}` shows it arrive, and then leave in {{loss}}. That commit says that it adds
  {{kept_title}}, so a search of the messages for a revert does not find it.

  **What else did it do?** `git show --stat {{loss}}` lists files that have nothing to do with its message, and deletes tests.
  The changes to them are the commits just before it, backwards.

  **How far back?** A squash does not record where its branch began. Run `git diff --stat COMMIT {{loss}}` for each earlier
  commit. At {{fork}} the difference is smallest, and is only what the message lists. All of `{{fork}}..{{loss}}^` was undone.
  That includes the revert of "{{early_subject}}". So a stale copy can also bring back what was removed.

  **The repair.** Cherry-pick that range. Or commit the squash's files on {{fork}}, where they belong, merge the rest, and apply
  the difference. Reverting the squash would remove {{kept_title}}. Restoring whole files from its parent would lose
  "{{folded_subject}}", which is wanted work inside the same commit.

  This comes from squashing with `git reset --soft origin/main` after a fetch: the parent moves on, and the files do not.
  Rebase first, reset to `git merge-base`, or use `git merge --squash`.
