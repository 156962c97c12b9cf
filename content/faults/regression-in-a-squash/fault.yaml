summary: For worked-last-release. The faulty edit was squashed into one commit with a wanted feature.
needs: [regression, feature]
usual: bisect-the-original-branch
cause: |
  It broke in {{first_bad}}, "Add {{squashed_title}}", in which {{squashed_author}} squashed the branch
  `{{squashed_branch}}`. One commit of that branch, {{bug_author}}'s "{{bug_subject}}" ({{original}}), has the faulty
  edit to `{{bug_path}}`. The repair undoes only that part, because the rest is wanted work.
hints:
  - Read the whole of the commit that you found. How much of it has anything to do with the ticket?
  - That commit is a squashed branch, and the branch is still on `origin`. Search its commits in the same way.
  - "`git revert` can undo a commit that is not in your history, as long as its change is in your files."
debrief: |
  **Which commit first gives the wrong answer?** A bisect that skips the commits which do not start ends at
  {{first_bad}}, "Add {{squashed_title}}". That is the commit to tag. It is not one to revert: `git show --stat` shows a
  whole feature, and its message lists the commits that were squashed into it.

  **Which part of it is wrong?** `git branch -r --no-merged` shows that `origin/{{squashed_branch}}` was never deleted.
  A second bisect, from where that branch began to its tip, ends at {{original}}, "{{bug_subject}}".

  `git revert {{original}}` works on `main`, although the commit is not in its history: a revert only applies a change
  in reverse. Without the branch, you would undo the squash piece by piece with `git restore -p`, and test each time.
  To prevent this, keep unrelated tidying out of a branch that will be squashed.
