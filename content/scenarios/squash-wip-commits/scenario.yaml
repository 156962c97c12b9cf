title: Squash work in progress
summary: Turn four scrappy commits into one that is fit for review.
domain: rewriting
topic: interactive-rebase
difficulty: medium
folder: recipe-cards
story: |
  The community kitchen can now scale a recipe to any sitting. You built that on `{{branch}}`, saving as you went,
  and the branch is four commits ahead of `main`, all with "wip" in their subjects. Nobody else has them.

  Lucia would like to review one change. Make `{{branch}}` a single commit on top of `main`, with exactly the files it
  has now and a subject without the word "wip". Leave `main` where it is.
marks:
  base: the commit you branched from
  work: the work as you left it
goals:
  - id: one-commit
    role: aim
    weight: 3
    text: "`{{branch}}` is exactly one commit on top of `main`."
    checks:
      - { check: parents, ref: "{{branch}}", marks: [base] }
  - id: proper-subject
    role: aim
    weight: 1
    text: That commit's subject does not have the word "wip", in capitals or otherwise.
    checks:
      - { check: subject, ref: "{{branch}}", avoids: wip }
  - id: same-files
    role: guard
    text: The files at the tip of `{{branch}}` are exactly as they were.
    checks:
      - { check: tree, ref: "{{branch}}", mark: work }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: base }
hints:
  - A commit is a snapshot with a parent. The tip of the branch already has the snapshot you want, but the wrong parent and message.
  - You can replay the four commits and fold each into the one before, or move the branch back while keeping its files staged, and commit once.
  - In `git rebase -i main`, leave the first line as `pick`, change the other three to `squash`, and write a new message. Or run `git reset --soft main` and commit.
debrief: |
  Squashing makes a new commit with the old tip's snapshot and `main` as its parent. The four old commits are not
  altered, and the reflog still reaches them: compare the old tip with the new one and the diff is empty.

  An interactive rebase is the general tool, since it can also keep some commits apart, reorder them or reword
  them. A soft reset is quicker when everything becomes one commit, but only while `main` is an ancestor of your
  branch: if `main` had moved on, your commit would undo its new work. A squash merge onto a fresh branch copes with
  that, and leaves the original in place until you are happy.

  All three replace commits, so use them on work that nobody else has built on.
