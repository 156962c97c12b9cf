title: A hotfix in a second folder
summary: Make an urgent fix beside your half-finished work, without disturbing it.
domain: scale
topic: worktrees
difficulty: easy
folder: ferry-tickets
repositories:
  hotfix: hotfix
story: |
  The ferry is being oversold. On `main`, `vessel.ini` says `passengers = {{wrong}}`, and it should say
  `passengers = {{seats}}`. You are halfway through `{{feature}}`, with some edits staged and some not, and you want
  to find this folder exactly as you left it.

  Use `git worktree` to give this repository a second working tree, `~/hotfix`. Commit the correction there, on a
  new branch `{{branch}}` that starts from `main`.

  Morag will try the fix in that folder and merge it herself, so leave the folder in place and `main` where it is.
marks:
  main: the commit that `main` was on
  fixed: "`main` plus the correction"
  feature: your commit on `{{feature}}`
  staged: what you had staged
  disk: what you left there
goals:
  - id: fix-on-branch
    role: aim
    weight: 1
    text: "`{{branch}}` is `main` plus the correction, with no other change and no commit of `{{feature}}`."
    checks:
      - { check: descends, ref: "{{branch}}", mark: main }
      - { check: excludes, ref: "{{branch}}", marks: [feature] }
      - { check: tree, ref: "{{branch}}", mark: fixed }
  - id: second-tree
    role: aim
    weight: 1
    text: "`~/hotfix` is a working tree of this same repository, with `{{branch}}` checked out."
    checks:
      - { check: head, in: hotfix, branch: "{{branch}}" }
      - check: probe
        met: The two folders share one repository.
        script: |
          shared() { git -C "$1" rev-parse --path-format=absolute --git-common-dir; }
          [[ $(shared ~/hotfix) -ef $(shared ~/ferry-tickets) ]] ||
            miss '`~/hotfix` is a separate repository, with branches and objects of its own.'
          listed=
          while read -r field path; do
            if [[ $field == worktree && $path -ef ~/hotfix ]]; then listed=true; fi
          done < <(git worktree list --porcelain)
          [[ $listed ]] || miss 'The repository records its second working tree at another path than `~/hotfix`, and may prune it.'
      - { check: tree, ref: "hotfix:DISK", mark: "@{{branch}}", allowNew: true }
  - id: work-undisturbed
    role: guard
    text: "`~/ferry-tickets` is as you left it: on `{{feature}}`, with the same commit, staged changes and files."
    checks:
      - { check: head, branch: "{{feature}}" }
      - { check: at, ref: "{{feature}}", mark: feature }
      - { check: tree, ref: INDEX, mark: staged }
      - { check: tree, ref: DISK, mark: disk }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - One repository can have several working trees. Each has its own files, staging area and current branch, so nothing here needs stashing or committing.
  - "`git worktree add` can make the folder and the branch at once. Unless you name a starting point, the branch starts from the commit that you are on now."
  - Run `git worktree add -b {{branch}} ~/hotfix main`. Then go to `~/hotfix`, edit `vessel.ini` and commit.
debrief: |
  A worktree is a second checkout that shares the first one's commits and branches. Your files, staging area and
  editor were never disturbed, and the fix is visible from both folders with no push or fetch.

  Name the starting point. Without `main` at the end, the new branch starts from your unfinished feature. A detached
  worktree is handy when you only want to look first, and can take a branch later.

  Stashing and switching can get you there too, but it rewrites your files twice, and a plain `git stash pop` forgets
  which edits were staged. A second clone is safe, but its commits have to be pushed or fetched across. Once the fix
  is merged, `git worktree remove ~/hotfix` deletes the folder and keeps the branch.
