title: Reword an older commit
summary: Correct the subject of a commit that has three others on top of it.
domain: rewriting
topic: interactive-rebase
difficulty: easy
folder: swim-lessons
story: |
  You are on `{{branch}}`, about to push it for the first time. Three commits before the tip is
  "{{wrong}} Add a waiting list". That is the wrong ticket, and pushing would link your work to somebody's broken
  locker.

  Make that subject `{{right}} Add a waiting list`. The explanation under it must stay, as must every other message
  and the files of every commit. Leave `main` where it is.
marks:
  base: the commit you branched from
  reworded: your work
goals:
  - id: subject-corrected
    role: aim
    weight: 1
    text: The commit three before the tip of `{{branch}}` has the subject `{{right}} Add a waiting list`.
    checks:
      - { check: message, ref: "{{branch}}~3", subject: "{{right}} Add a waiting list" }
  - id: rest-unchanged
    role: aim
    weight: 1
    text: "That correction is the only change to any message: the explanation under it is still there."
    checks:
      - { check: series, ref: "{{branch}}", base: base, mark: reworded, same: [tree, message] }
  - id: work-kept
    role: guard
    text: "`{{branch}}` has its five commits in the same order, with the same files."
    checks:
      - { check: series, ref: "{{branch}}", base: base, mark: reworded, same: [tree] }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: base }
hints:
  - Amending reaches only the tip. To change an older commit, Git has to go back to it and then replay the ones that follow.
  - An interactive rebase lists the commits after the one you name, oldest first. So name something older than the commit you want, such as `main`.
  - Run `git rebase -i main`, change `pick` to `reword` on that commit's line, and save. Correct the ticket in the editor that opens next, not in the list.
debrief: |
  A message is part of its commit, and each commit names its parent. So a new subject means a new commit, and new
  copies of the three above it, though no file changes.

  `reword` is the direct route. The subjects in the rebase list are only labels, and editing one there does nothing.
  `git commit --fixup=reword:…` records the new message now and applies it in a later rebase, which suits a branch
  that is still under review. Amending on a detached `HEAD` and replaying the rest shows what both do underneath.

  Mind the count: `git rebase -i HEAD~3` lists the three commits after the one you wanted. Naming the branch's base
  saves counting.
